import { readFileSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { isInside, type ArchiveRoot } from '../../archive/roots.ts';
import type { Catalogue } from '../../catalogue/model.ts';
import { reportOn, resolve } from '../../catalogue/products.ts';
import { lidvidOf } from '../../pds4/identifiers.ts';
import { isSameVersion, lookUp, overlapping } from './look-up.ts';
import type { Survey } from './survey-file.ts';

/** Two labels, in two sites, that claim one LIDVID. Their paths are from the holdings. */
export interface Twins {
  id: string;
  own: string;
  other: string;
  areAlike: boolean;
}

function haveSameBytes(a: string, b: string): boolean {
  try {
    return readFileSync(a).equals(readFileSync(b));
  } catch {
    return false;
  }
}

export function twinsOf(own: Survey, others: Survey[], holdings: readonly ArchiveRoot[]): Twins[] {
  const shown = (label: string): string => {
    const holding = holdings.find(({ path }) => isInside(path, label));
    return (holding?.prefix ?? '') + relative(holding?.path ?? '', label).replaceAll(sep, '/');
  };
  const matters = overlapping(own.index.holdings);
  const lids = new Set<string>();
  for (const other of others) {
    for (const { lid } of other.entries('holdings', matters)) lids.add(lid.toLowerCase());
  }
  return [...lookUp([own, ...others], lids).values()].flatMap((copies) =>
    copies
      .filter(({ site }) => site === own.name)
      .flatMap((mine) => {
        const twin = copies.find((copy) => copy !== mine && isSameVersion(copy, mine));
        if (!twin) return [];
        const areAlike = haveSameBytes(mine.label, twin.label);
        return [{ id: lidvidOf(mine), own: shown(mine.label), other: shown(twin.label), areAlike }];
      }),
  );
}

/** The findings that one build of both bundles would give. Each site shows its own label. */
export function reportTwins(catalogue: Catalogue, twins: Twins[]): void {
  for (const { id, own, other, areAlike } of twins) {
    const product = resolve(catalogue, id);
    if (!product) continue;
    const message = areAlike
      ? `${own} and ${other} are the same label in two bundles. Keep them alike.`
      : `${id} is claimed by both ${own} and ${other}, in another bundle. Remove one, or give it its own identifier.`;
    reportOn(catalogue, product, areAlike ? 'label-copy' : 'lidvid-duplicate', {}, message);
  }
}
