import type { Scalar } from '../../data/scalar.ts';
import { isValidDoi } from '../../pds4/citation.ts';
import { parseTime } from '../../pds4/times.ts';
import { dateFormTest } from '../date-forms.ts';

type Rule = (text: string) => boolean;

const matches =
  (pattern: RegExp): Rule =>
  (text) =>
    pattern.test(text);

/** Any number of up to 18 characters fits in 64 bits. */
const integerIn =
  (pattern: RegExp, least: bigint, most: bigint): Rule =>
  (text) =>
    pattern.test(text) &&
    (text.length <= 18 || (text.length <= 255 && BigInt(text) >= least && BigInt(text) <= most));

export const isAscii = matches(/^[\0-\x7f]*$/);

const LID = 'urn(:[a-z0-9._-]+){3,}';
const VID = '\\d+\\.\\d+';
const FILE_NAME = '(?![_.-])[\\w.-]*[A-Za-z0-9]\\.(?![_-])[\\w-]*[A-Za-z0-9]';
const whole = (pattern: string): Rule => {
  const expression = new RegExp(`^${pattern}$`);
  return (text) => text.length <= 1000 && expression.test(text);
};

/** By type name in lower case. These are stricter than the readers, which take what they can. */
const RULES = new Map<string, Rule>([
  ['ascii_real', matches(/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/)],
  ['ascii_integer', integerIn(/^[+-]?\d+$/, -(2n ** 63n), 2n ** 63n - 1n)],
  ['ascii_nonnegative_integer', integerIn(/^\+?\d+$/, 0n, 2n ** 64n - 1n)],
  ['ascii_time', (text) => /^[\d:.]+Z?$/.test(text) && !!parseTime(`2016-366T${text}`)],
  ['ascii_lid', whole(LID)],
  ['ascii_lidvid', whole(`${LID}::${VID}`)],
  ['ascii_lidvid_lid', whole(`${LID}(::${VID})?`)],
  ['ascii_vid', whole('\\d+(\\.\\d+){0,3}')],
  ['ascii_doi', isValidDoi],
  ['ascii_md5_checksum', matches(/^[\da-f]{32}$/i)],
  ['ascii_bibcode', matches(/^\d{4}[A-Za-z\d.&]{5}[A-Za-z\d.]{9}[A-Z.]$/)],
  ['ascii_anyuri', matches(/^[!-~]+$/)],
  ['ascii_file_name', whole(FILE_NAME)],
  ['ascii_file_specification_name', whole(`([\\w./-]*/)?${FILE_NAME}`)],
  ['ascii_directory_path_name', matches(/^[\w./-]+$/)],
]);

/** Tests whether a text, without its padding, is a value of a type that is stored as text. */
export function typeRule({ dataType, type }: Scalar): Rule {
  const rule = RULES.get(dataType.toLowerCase());
  if (rule) return rule;
  if (type.kind === 'time') return dateFormTest(dataType);
  if (type.kind === 'string') return /^ASCII/i.test(dataType) ? isAscii : () => true;
  return (text) => type.storage === 'text' && type.parse(text) !== undefined;
}
