import type { ByteWindow } from '../../data/byte-window.ts';
import { fault, streamExtent } from '../../data/description.ts';
import { counted, formatBytes } from '../../markup/quantities.ts';
import { value, type Element } from '../../pds4/element.ts';
import { decodeText } from '../../pds4/encoding.ts';
import { noPreview, sentences, type ObjectPreview } from '../model.ts';

const MOST_BYTES = 16_000;
const MOST_LINES = { text: 60, header: 200 };
// eslint-disable-next-line no-control-regex -- these are what tell binary data from text
const CONTROLS = /[\0-\x08\x0e-\x1f]/g;

/** FITS and VICAR headers have no line ends of their own. */
function linesOf(text: string, standard: string): string[] {
  if (/^(SIMPLE {2}|XTENSION)=/.test(text) || /^FITS/i.test(standard)) {
    if (!text.slice(0, 82).includes('\n')) return text.match(/[^]{1,80}/g) ?? [];
  }
  if (text.startsWith('LBLSIZE')) {
    const [label = ''] = text.split('\0', 1);
    return label.match(/(?:'[^']*'|\([^)]*\)| *= *|[^\s])+/g) ?? [];
  }
  return text.split(/\r\n|[\n\r\f]/);
}

/** The start of a header, a text object or a whole text file. */
export function previewStream(object: Element, bytes: ByteWindow, fileName: string): ObjectPreview {
  const { offset, length } = streamExtent(object, bytes.size);
  const present = Math.min(length, bytes.size - offset);
  if (length > 0 && present <= 0) {
    const problem = `starts at offset ${offset}, but the file has ${bytes.size} bytes`;
    fault(object, problem, 'Fetch the whole file, or correct the offset.');
  }
  const header = object.name === 'Header';
  const partial = present > MOST_BYTES;
  const { text, guessed } = decodeText(bytes.slice(offset, Math.min(present, MOST_BYTES)), partial);
  const all = linesOf(text, value(object, 'parsing_standard_id')).map((line) => line.trimEnd());
  // Padding, or binary data, follows the END of a FITS or PDS3 header.
  const end = header ? all.indexOf('END') : -1;
  if (end !== -1) all.length = end + 1;
  // eslint-disable-next-line no-control-regex -- NUL and Ctrl-Z pad the ends of old files
  while (all.length > 0 && /^[\0\x1a ]*$/.test(all.at(-1) ?? '')) all.pop();
  if (all.length === 0) return { notices: ['The text is empty.'] };

  const lines = all.slice(0, header ? MOST_LINES.header : MOST_LINES.text);
  const shown = lines.join('\n');
  if ((shown.match(CONTROLS)?.length ?? 0) > Math.max(2, shown.length / 20)) {
    // Some header standards, such as TIFF and CDF, are binary.
    return header ? {} : noPreview(`${fileName} does not start with text.`);
  }
  const whole = lines.length === all.length && (!partial || end !== -1);
  const extent = whole
    ? `${counted(lines.length, 'line')}.`
    : `The first ${counted(lines.length, 'line')} of ${formatBytes(present)}.`;
  const short =
    present < length && `The file is ${formatBytes(length - present)} shorter than the label says.`;
  const preview = {
    kind: 'text',
    isHeader: header,
    text: shown,
    caption: sentences(extent, short),
  } as const;
  if (!guessed || !/\P{ASCII}/u.test(shown)) return { preview };
  const message = `${fileName} is not UTF-8, so it is read as Windows-1252 and some letters may be wrong.`;
  const problem = {
    code: 'data-encoding',
    line: object.line,
    message: `${message} Save it as UTF-8.`,
  } as const;
  return { preview, notices: [message], problems: [problem] };
}
