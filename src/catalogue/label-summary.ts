import type { PackedAttributes } from '../attributes/packed.ts';
import type { Finding } from '../findings/finding.ts';
import type { Citation } from '../pds4/citation.ts';
import type { Mention } from '../pds4/context.ts';
import type { Passage } from '../pds4/passages.ts';
import type { MemberEntry, Reference } from '../pds4/references.ts';
import type { Footprint } from '../pds4/footprints.ts';

export interface FileSummary {
  /** From the label's directory, spelt as on disk. */
  name: string;
  /** On disk; `undefined` if the file cannot be read. */
  size: number | undefined;
  /** As the label declares it. */
  md5: string;
  role: 'image' | 'inventory' | 'manifest' | undefined;
}

/** What the main thread keeps of a label. Products that are alike share the objects in it. */
export interface LabelSummary {
  lid: string;
  vid: string;
  class: string;
  title: string;
  /** Which archive directory, and the path from it. */
  root: number;
  label: string;
  labelSize: number;
  /** Changes whenever the label or one of its files does. */
  stamp: string;
  start: string;
  stop: string;
  levels: string[];
  mentions: Mention[];
  references: Reference[];
  files: FileSummary[];
  passages: Passage[];
  /** The words with digits that were lifted out of `passages`, in order, joined by spaces. */
  numbers: string;
  /** Aliases and DOIs. */
  aliases: string[] | undefined;
  footprints: Footprint[] | undefined;
  /** The values of the label fields that the settings name. */
  fields: string[] | undefined;
  /** Whether its page writes a thumbnail, in a site with previews. */
  thumbnail: boolean;
  /** The suffixes of those of its preview images that the products it depicts show too. */
  pictures: string[] | undefined;
  attributes: PackedAttributes | undefined;
  findings: Finding[] | undefined;
  container: ContainerSummary | undefined;
}

export interface ContainerSummary {
  citation: Citation;
  entries: MemberEntry[];
  /** The inventory's row count as the label declares it. */
  records: { count: number; line: number } | undefined;
}
