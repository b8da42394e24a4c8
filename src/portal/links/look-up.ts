import { append } from '../../collections.ts';
import { compareVids, lidPrefix, vidKey } from '../../pds4/identifiers.ts';
import { firstWhere } from '../../search/store/key-blocks.ts';
import type { Block, Holding, Survey } from './survey-file.ts';

export interface Held extends Holding {
  /** The name of the site that holds it. */
  site: string;
}

/** Tells the blocks that may hold any of these LIDs, which must be in lower case. */
export function touching(lids: Iterable<string>): (block: Block) => boolean {
  const sorted = [...lids].sort();
  return ({ first, last }) => {
    const next = sorted[firstWhere(sorted.length, (at) => (sorted[at] ?? '') >= first)];
    return next !== undefined && next <= last;
  };
}

/** Tells the blocks that may share a LID with one of these, which must be in order. */
export function overlapping(blocks: readonly Block[]): (block: Block) => boolean {
  return ({ first, last }) => {
    const next = blocks[firstWhere(blocks.length, (at) => (blocks[at]?.last ?? '') >= first)];
    return next !== undefined && next.first <= last;
  };
}

/** Every copy of these LIDs, by version. Of copies, that in the LID's own bundle comes first. */
export function lookUp(surveys: readonly Survey[], lids: Set<string>): Map<string, Held[]> {
  const found = new Map<string, Held[]>();
  const matters = touching(lids);
  const bundlesOf = new Map(surveys.map(({ name, index }) => [name, index.bundles]));
  for (const survey of surveys) {
    for (const holding of survey.entries('holdings', matters)) {
      const lid = holding.lid.toLowerCase();
      if (lids.has(lid)) append(found, lid, { ...holding, site: survey.name });
    }
  }
  for (const [lid, copies] of found) {
    const isAtHome = ({ site }: Held): number =>
      Number(bundlesOf.get(site)?.includes(lidPrefix(lid, 4)));
    copies.sort((a, b) => compareVids(a.vid, b.vid) || isAtHome(b) - isAtHome(a));
  }
  return found;
}

export const isSameVersion = (a: { vid: string }, b: { vid: string }): boolean =>
  vidKey(a.vid) === vidKey(b.vid);
