import { isValidDoi } from '../pds4/citation.ts';
import { attribute, child, collapse, value, walk, type Element } from '../pds4/element.ts';
import { isValidVid, lidFault, parseIdentifier } from '../pds4/identifiers.ts';
import { isReference } from '../pds4/references.ts';
import { parseTime } from '../pds4/times.ts';
import type { Report } from '../findings/finding.ts';

type Check = (element: Element, report: Report, parent: Element) => void;

const SOURCE_TYPE =
  /^data_to_(raw|calibrated|derived|partially_processed|telemetry)_source_product$/;

/** Why a LID or LIDVID is malformed, if it is. */
export function identifierFault(ref: string): string | undefined {
  const { lid, vid } = parseIdentifier(ref);
  if (ref.length > 255) return 'is longer than 255 characters';
  if (/^urn(:[^:]+){6}/.test(lid)) return 'has more than six fields';
  return (
    lidFault(lid) ?? (vid === undefined || isValidVid(vid) ? undefined : 'has a malformed version')
  );
}

const isNil = (element: Element): boolean =>
  /^\s*(true|1)\s*$/.test(attribute(element, 'nil') ?? '');

const checkDate: Check = (element, report, parent) => {
  const text = element.text.trim();
  if (!text && isNil(element)) return;
  if (!parseTime(text) || /[ tz]/.test(text)) {
    const message = `${element.name} "${text}" is not a PDS4 date. Write it like 2024-08-20 or 2024-08-20T21:58:35Z.`;
    report('date-malformed', element.line, message);
  } else if (parent.name === 'Time_Coordinates' && !text.endsWith('Z')) {
    report(
      'time-zone-missing',
      element.line,
      `${element.name} "${text}" is read as UTC. End it with Z.`,
    );
  }
};

const checkDoi: Check = (element, report) => {
  const doi = element.text.trim();
  if (doi ? isValidDoi(doi) : isNil(element)) return;
  report('doi-malformed', element.line, `"${doi}" is not a bare DOI. Write it like 10.1234/name.`);
};

const checkOneForm: Check = (holder, report) => {
  const forms = holder.children.filter((element) => isReference(element) && element.text.trim());
  if (forms.length === 1) return;
  const has =
    forms.length === 0 ? 'neither lid_reference nor lidvid_reference' : 'more than one identifier';
  report('reference-form', holder.line, `${holder.name} has ${has}. Give exactly one.`);
};

const checkReference: Check = (element, report, parent) => {
  const ref = collapse(element.text);
  if (!ref) return;
  const versioned = ref.includes('::');
  if (parent.name === 'Source_Product_Internal' && !versioned) {
    return report(
      'source-unversioned',
      element.line,
      `The source product ${ref} has no version. Give its LIDVID.`,
    );
  }
  const wrongForm = versioned
    ? 'has a version, so it belongs in lidvid_reference'
    : 'has no version, so it belongs in lid_reference';
  const fault =
    identifierFault(ref) ?? (versioned !== (element.name === 'lidvid_reference') && wrongForm);
  if (fault)
    report('reference-malformed', element.line, `The reference "${ref}" ${fault}. Correct it.`);
};

const checkSource: Check = (source, report) => {
  const type = value(source, 'reference_type');
  if (!SOURCE_TYPE.test(type)) {
    const message = `"${type}" is not a type of source product. Use one such as data_to_raw_source_product.`;
    report('source-type-unknown', (child(source, 'reference_type') ?? source).line, message);
  }
  if (
    source.name.endsWith('External') &&
    !value(source, 'doi') &&
    !value(source, 'curating_facility')
  ) {
    report(
      'source-untraceable',
      source.line,
      'Nobody can find this external source. Add a doi or a curating_facility.',
    );
  }
};

/** The value without which the rest of a class cannot be followed. */
const requires =
  (name: string): Check =>
  (element, report) => {
    if (child(element, name)?.text.trim()) return;
    report('value-missing', element.line, `${element.name} has no ${name}. Add it.`);
  };

const checkEntry: Check = (entry, report, parent) => {
  checkOneForm(entry, report, parent);
  if (/^(primary|secondary)$/i.test(value(entry, 'member_status'))) return;
  report(
    'value-missing',
    entry.line,
    'This entry has no valid member_status. Give Primary or Secondary.',
  );
};

const DATES = [
  'start_date_time',
  'stop_date_time',
  'creation_date_time',
  'modification_date',
  'publication_date',
  'publication_year',
  'start_date',
  'stop_date',
];
const CORE_CHECKS = new Map<string, Check>([
  ...DATES.map((name): [string, Check] => [name, checkDate]),
  ['doi', checkDoi],
  ['File', requires('file_name')],
  ['Document_File', requires('file_name')],
  ['Internal_Reference', requires('reference_type')],
  ['Bundle_Member_Entry', checkEntry],
  ['Source_Product_Internal', checkSource],
  ['Source_Product_External', checkSource],
]);

/** Checks dates, DOIs and references. Other dictionaries make their own rules for their values. */
export function checkValues(label: Element, report: Report): void {
  walk(label, (element, parent) => {
    if (isReference(element)) checkReference(element, report, parent);
    else if (element.name === 'Internal_Reference') checkOneForm(element, report, parent);
    const check = CORE_CHECKS.get(element.name);
    if (check && element.namespace === label.namespace) check(element, report, parent);
  });
}
