import { readFileSync } from 'node:fs';
import type { Element } from '../pds4/element.ts';
import { decodeText } from '../pds4/encoding.ts';
import { readStart } from '../pds4/file-start.ts';
import { labelFiles } from '../pds4/label-files.ts';
import { isLabel } from '../pds4/label.ts';
import { causeOf } from '../pds4/user-error.ts';
import { XML_LIMITS, XmlError } from '../pds4/xml-limits.ts';
import { rootName } from '../pds4/xml.ts';
import type { ArchiveFiles } from '../archive/files.ts';
import { locateFile, wantedPath } from '../archive/label-paths.ts';
import { failedReadFindings, isFailedRead } from '../archive/read-failures.ts';
import { combinedStamp, type Stamped } from '../archive/stamps.ts';
import { finding, type Finding, type Report } from '../findings/finding.ts';
import type { LabelSummary } from '../catalogue/label-summary.ts';
import { checkLabel } from '../checks/label.ts';
import { isLfsPointer } from '../pds4/lfs-pointer.ts';
import { parseLookAlike } from '../pds4/look-alikes.ts';
import { summarise } from './summarise.ts';

/** What one `.xml` or `.lblx` file turned out to be. */
export interface Scanned extends Stamped {
  summary: LabelSummary | undefined;
  kind: 'label' | 'broken' | 'dictionary' | 'other';
  /** Of a file that gave no product. */
  findings: Finding[] | undefined;
}

export interface ScanContext {
  files: ArchiveFiles;
  prefixes: readonly string[];
  indexFields: readonly string[];
  labelsOnly: boolean;
}

const SNIFFED_BYTES = 65_536;
const LARGE_FILE = 2_000_000;

/** The label's root element and text, or what the file is instead. Throws if it should be a label. */
function parseCandidate(
  file: { path: string; size: number },
  report: Report,
): { label: Element; source: string } | Scanned['kind'] {
  const kindByRoot = (start: string): Scanned['kind'] | undefined => {
    const name = rootName(start);
    if (name === undefined || name.startsWith('Product_')) return undefined;
    return name === 'Ingest_LDD' ? 'dictionary' : 'other';
  };
  if (file.size > LARGE_FILE) {
    const kind = kindByRoot(decodeText(readStart(file.path, SNIFFED_BYTES), true).text);
    if (kind) return kind;
    if (file.size > XML_LIMITS.bytes) {
      throw new XmlError(`it is larger than the limit of ${XML_LIMITS.bytes} bytes`, 0, true);
    }
  }
  const { text, guessed, line } = decodeText(readFileSync(file.path));
  if (isLfsPointer(text)) throw new XmlError('it is a Git LFS pointer', 1);
  const kind = kindByRoot(text);
  if (kind) return kind;
  const root = parseLookAlike(text);
  if (!isLabel(root)) return 'other';
  if (guessed) {
    report(
      'label-encoding',
      line,
      'This text is not UTF-8, so it is read as Windows-1252. Check the accents, and save the label as UTF-8.',
    );
  }
  return { label: root, source: text };
}

function reportFailure(error: unknown, report: Report): void {
  if (!(error instanceof XmlError)) {
    report(
      'file-unreadable',
      undefined,
      `This file cannot be read: ${causeOf(error)}. Mend or restore it.`,
    );
  } else if (error.overLimit) {
    report(
      'label-over-limit',
      error.line,
      `This file is refused: ${error.message}. Check that it is a label.`,
    );
  } else {
    report(
      'label-malformed',
      error.line,
      `This is not well-formed XML: ${error.message}. Mend or restore it.`,
    );
  }
}

/** Reads, checks and summarises one file. A bad one costs nothing but itself. */
export function scanLabel(root: number, path: string, context: ScanContext): Scanned {
  const findings: Finding[] = [];
  const shownPath = (context.prefixes[root] ?? '') + path;
  const report: Report = (code, line, message) =>
    findings.push(finding(code, shownPath, line, message));
  const own = context.files.locate(root, path);
  const place = { root, label: path };
  const withoutProduct = (kind: Scanned['kind']): Scanned => ({
    ...place,
    dependencies: [],
    stamp: combinedStamp([own]),
    summary: undefined,
    kind,
    findings,
  });

  try {
    if (own.status !== 'found') {
      // Such a name comes back from the listing with replacement characters, and opens nothing.
      const lost = path.includes('\ufffd') ? 'its name is not UTF-8' : 'it has gone';
      throw new Error('cause' in own ? own.cause : lost);
    }
    const parsed = parseCandidate(own, report);
    if (typeof parsed === 'string') return withoutProduct(parsed);
    const { label } = parsed;
    const files = labelFiles(label).map((file) => {
      const wanted = wantedPath(place, file);
      const location = locateFile(context.files, place, file);
      const onDisk = location.status === 'found' ? location : undefined;
      return { ...file, wanted, location, onDisk, spelt: onDisk?.relative ?? wanted };
    });
    checkLabel(parsed, files, context, report);
    const stamp = combinedStamp([own, ...files.map((file) => file.location)]);
    const provenance = {
      ...place,
      labelSize: own.size,
      stamp,
      findings: undefined,
    };
    const summary = summarise(label, provenance, files, context.indexFields);
    findings.push(...failedReadFindings(shownPath, findings));
    if (findings.length > 0) summary.findings = findings;
    if (!summary.lid) return withoutProduct('broken');
    const dependencies = files.map((file) => file.wanted);
    return { ...place, dependencies, stamp, summary, kind: 'label', findings: undefined };
  } catch (error) {
    reportFailure(error, report);
    findings.push(...failedReadFindings(shownPath, findings));
    return withoutProduct('broken');
  }
}

/** A scan in which a read failed is made again next time, although no stamp has changed. */
export const hadFailedRead = ({ summary, findings }: Scanned): boolean =>
  (summary?.findings ?? findings)?.some(isFailedRead) ?? false;
