import { distance } from 'fastest-levenshtein';
import type { AttributeInfo } from '../../attributes/info.ts';
import { parseName } from '../../attributes/names.ts';

const NAMES_SUGGESTED = 4;

/** What people take for attributes, and the filter that does it. */
const FILTERS: [RegExp, string][] = [
  [/^(start|stop)(_date)?(_time)?$|^(date|time|from|to)$/, 'from= and to='],
  [/^(processing_)?level$/, 'level='],
  [/^target(_name)?$/, 'target='],
  [/^instrument(_name)?$/, 'instrument='],
  [/^(mission|investigation)(_name)?$/, 'investigation='],
  [/^(product_)?class$/, 'class='],
];

/** The attributes whose names are most like one that is unknown, the nearest first. */
export function nearestNames(list: readonly AttributeInfo[], typed: string): string[] {
  const wanted = parseName(typed)?.steps.at(-1)?.name ?? typed.toLowerCase();
  const parts = wanted.split('_').filter(Boolean);
  const remoteness = (own: string): number => {
    const slips = distance(own, wanted);
    if (slips <= Math.min(3, wanted.length / 4)) return slips;
    const ownParts = own.split('_');
    const shared = parts.filter((part) => ownParts.some((mine) => mine.startsWith(part))).length;
    if (shared === 0 || shared < parts.length / 2) return Infinity;
    return 4 + 10 * (parts.length - shared) + slips / 100;
  };
  const ranked = list
    .filter(({ name, count }) => name && count > 0)
    .map(({ name, steps }) => ({ name, far: remoteness(steps.at(-1)?.name.toLowerCase() ?? '') }))
    .filter(({ far }) => far < Infinity)
    .sort((a, b) => a.far - b.far);
  const limit = (ranked[0]?.far ?? 0) + 5;
  return ranked
    .filter(({ far }) => far < limit)
    .slice(0, NAMES_SUGGESTED)
    .map(({ name }) => name);
}

/** Says that no attribute has a name, what follows from that, and what may have been meant. */
export function unknownNameNotice(
  list: readonly AttributeInfo[],
  typed: string,
  consequence = '',
): string {
  const nearest = nearestNames(list, typed);
  const [, filter] = FILTERS.find(([names]) => names.test(typed.toLowerCase())) ?? [];
  return [
    `No attribute here is called “${typed}”${consequence && `, so ${consequence}`}.`,
    nearest.length > 0 && `Did you mean ${nearest.join(' or ')}?`,
    filter && `The filters beside the hits do that, as does --filter with ${filter}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
