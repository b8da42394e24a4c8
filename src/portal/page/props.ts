import type { Severity } from '../../findings/finding.ts';
import type { Anchor } from '../../views/view.ts';

export interface BundleRow {
  link: Anchor;
  identifiers: string[];
  description: string;
  /** Its commonest missions, instruments and targets, a line for each kind. */
  subjects: { kind: string; names: string }[];
  /** All their names, for the filter. */
  allSubjects: string;
  /** Empty where no product has a time. */
  span: string;
  products: string;
  size: string;
  health: { href: string; lines: string[]; worst: Severity | undefined };
}

export interface BundleTableProps {
  rows: BundleRow[];
}

export interface SubjectIndexProps {
  /** Each subject leads to a search for its products. */
  entries: { subject: Anchor; bundles: (Anchor & { note: string })[] }[];
}
