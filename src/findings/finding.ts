import { compareText } from '../pds4/identifiers.ts';

export type Severity = 'error' | 'warning' | 'note';
export const SEVERITIES: readonly Severity[] = ['error', 'warning', 'note'];

/** An error is a broken rule of the standard, or lost content. The codes are stable. */
export const FINDING_CODES = {
  'label-malformed': ['error', 'Labels that are not well-formed XML'],
  'label-over-limit': ['error', 'Labels past a limit'],
  'label-encoding': ['warning', 'Labels in an undeclared encoding'],
  'label-namespace': ['error', 'Labels outside the PDS4 namespace'],
  'lid-invalid': ['error', 'Malformed logical identifiers'],
  'vid-invalid': ['error', 'Malformed version identifiers'],
  'lid-field-count': ['error', 'Identifiers with the wrong number of fields'],
  'lid-prefix': ['warning', 'Members whose identifier does not extend their parent’s'],
  'lidvid-duplicate': ['error', 'Identifiers claimed by two labels'],
  'label-copy': ['note', 'Labels that two bundles both carry'],
  'value-missing': ['error', 'Required values that are missing'],
  'value-invalid': ['error', 'Label values that break a rule of the Data Dictionary'],
  'schema-invalid': ['error', 'Labels that their XML Schema refuses'],
  'schema-absent': ['note', 'Schemas that were not at hand'],
  'class-mismatch': ['error', 'Product classes unlike the root element'],
  'title-too-long': ['error', 'Titles over 255 bytes'],
  'citation-missing': ['error', 'Missing citation information'],
  'model-version-mismatch': ['error', 'Model versions unlike the cited schema’s'],
  'schema-version-differs': ['warning', 'Schemas of another model than the label’s rules'],
  'date-malformed': ['error', 'Malformed dates'],
  'time-zone-missing': ['warning', 'Start or stop times without Z'],
  'time-reversed': ['warning', 'Stop times before their start'],
  'history-version': ['warning', 'Modification histories that disagree with the version'],
  'history-order': ['note', 'Modification histories out of order'],
  'member-absent': ['error', 'Primary members that are absent'],
  'superseded-member-absent': ['warning', 'Absent members of superseded lists'],
  'label-unclaimed': ['warning', 'Labels that nothing lists'],
  'label-superseded': ['note', 'Earlier versions that nothing lists any more'],
  'member-primary-twice': ['error', 'Products that are primary in two places'],
  'member-duplicate': ['warning', 'Members listed twice'],
  'member-unversioned': ['error', 'Primary inventory rows without a version'],
  'inventory-missing': ['error', 'Missing inventories'],
  'inventory-record-count': ['error', 'Inventories with a wrong record count'],
  'inventory-row-invalid': ['error', 'Inventory rows that cannot be read'],
  'inventory-duplicate': ['error', 'Members listed twice, in a strict check'],
  'local-reference-dangling': ['error', 'References to a part that their label lacks'],
  'reference-dangling': ['error', 'References to products that their bundle lacks'],
  'reference-version-absent': ['warning', 'References to versions that are absent'],
  'reference-form': ['error', 'References with both or neither of LID and LIDVID'],
  'reference-doubtful': ['warning', 'Faulty references that an early model allowed'],
  'reference-malformed': ['error', 'References with a malformed identifier'],
  'doi-malformed': ['error', 'Malformed DOIs'],
  'source-unversioned': ['error', 'Source products without a version'],
  'source-type-unknown': ['error', 'Source products of an unknown type'],
  'source-untraceable': ['warning', 'External sources with neither DOI nor facility'],
  'file-missing': ['error', 'Missing files'],
  'file-unreadable': ['error', 'Unreadable files'],
  'file-size': ['error', 'Files of the wrong size'],
  'file-lfs-pointer': ['error', 'Git LFS pointers in place of data'],
  'file-case': ['warning', 'File names in another letter case'],
  'file-outside': ['error', 'File names that leave the archive'],
  'file-name-illegal': ['error', 'File names that PDS4 forbids'],
  'file-format': ['error', 'Files that are not in their declared format'],
  'file-in-two-labels': ['error', 'Files that two products claim'],
  'file-shared': ['warning', 'Other files that two products name'],
  'labels-only': ['note', 'Data files that were not fetched'],
  'labels-only-suggested': ['note', 'Archives that lack nearly all their data'],
  'file-stray': ['note', 'Files that no label names'],
  'symlink-outside': ['warning', 'Symbolic links that leave the archive'],
  'symlink-broken': ['warning', 'Symbolic links that lead nowhere'],
  'checksum-mismatch': ['error', 'Files unlike their label’s checksum'],
  'manifest-mismatch': ['error', 'Files unlike a manifest’s checksum'],
  'manifest-entry-unchecked': ['warning', 'Manifest entries that cannot be checked'],
  'object-unreadable': ['error', 'Data objects that cannot be read as described'],
  'object-overlap': ['error', 'Data objects that overlap'],
  'object-offset': ['error', 'Tables that start inside a line'],
  'object-length': ['warning', 'Tables that do not end where their label says'],
  'field-overlap': ['error', 'Fields that overlap'],
  'field-count': ['error', 'Records with a wrong count of fields or groups'],
  'field-number': ['warning', 'Fields that are numbered wrongly'],
  'field-format-invalid': ['error', 'Formats that do not suit their field'],
  'constant-doubtful': ['warning', 'Special constants that cannot be applied as written'],
  'record-count': ['error', 'Tables with fewer records than declared'],
  'record-length': ['error', 'Records of the wrong length'],
  'record-delimiter': ['error', 'Records with the wrong line end'],
  'record-fields': ['error', 'Records with the wrong number of values'],
  'value-type': ['error', 'Values that are not of their type'],
  'value-length': ['error', 'Values longer than their field allows'],
  'value-quoting': ['error', 'Values with a quote inside their quotes'],
  'value-format': ['error', 'Values unlike their validation format'],
  'value-format-advisory': ['warning', 'Values unlike their field format'],
  'value-beyond-statistics': ['error', 'Values beyond the declared minimum or maximum'],
  'value-out-of-range': ['warning', 'Values outside their valid range'],
  'data-undescribed': ['warning', 'Rows or bytes that follow the declared ones'],
  'data-encoding': ['warning', 'Data in an undeclared encoding'],
  'preview-failed': ['warning', 'Data that could not be previewed'],
  'pdf-text-failed': ['warning', 'PDFs whose text could not be indexed'],
} as const satisfies Record<string, readonly [Severity, string]>;

export type FindingCode = keyof typeof FINDING_CODES;

export function describeCode(code: FindingCode): { severity: Severity; title: string } {
  const [severity, title] = FINDING_CODES[code];
  return { severity, title };
}

export interface Finding {
  severity: Severity;
  code: FindingCode;
  /** From the archive directory. */
  file: string;
  line?: number;
  message: string;
}

/** Records a finding about the label at hand. */
export type Report = (code: FindingCode, line: number | undefined, message: string) => void;

const LONGEST_MESSAGE = 1000;

/** Messages quote the archive, yet must stay one short line that is safe in a terminal. */
function oneLine(message: string): string {
  const half = LONGEST_MESSAGE / 2;
  const short =
    message.length > LONGEST_MESSAGE
      ? `${message.slice(0, half)}…${message.slice(-half)}`
      : message;
  return short.replace(/[\p{Cc}\p{Cs}]/gu, (c) => (/\s/.test(c) ? ' ' : '\ufffd'));
}

export function finding(
  code: FindingCode,
  file: string,
  line: number | undefined,
  text: string,
): Finding {
  const message = oneLine(text);
  const { severity } = describeCode(code);
  return line ? { severity, code, file, line, message } : { severity, code, file, message };
}

export const isError = ({ severity }: Finding): boolean => severity === 'error';

export function compareFindings(a: Finding, b: Finding): number {
  return (
    SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
    compareText(a.code, b.code) ||
    compareText(a.file, b.file) ||
    (a.line ?? 0) - (b.line ?? 0) ||
    compareText(a.message, b.message)
  );
}

export function countBySeverity(findings: Iterable<Finding>): Record<Severity, number> {
  const counts = { error: 0, warning: 0, note: 0 };
  for (const { severity } of findings) counts[severity]++;
  return counts;
}
