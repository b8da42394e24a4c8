import { compareText } from '../../pds4/identifiers.ts';
import { FACET_NAMES, type Facet, type FacetTable } from '../store/format.ts';
import type { SearchState } from './state.ts';
import { fold, wordsOf } from '../keywords/words.ts';
import { facetEntries, type FacetEntry } from '../store/facet-table.ts';

export interface FacetValue {
  value: string;
  label: string;
  count: number;
  chosen: boolean;
}

export type FacetCounts = Record<Facet, FacetValue[]>;

/** A small body's name without its number: `(4) Vesta`, `4 Vesta`, `67P/Churyumov-Gerasimenko`. */
export const plainSubjectName = (name: string): string =>
  name.replace(/^(\(\d+\)\s*|\d+\s+(?=\p{L}{3})|\d+[PDI]\/)/iu, '');

/** The positions of the entries that a URL's text means. Twins share a name, so there may be several. */
export function findFacetEntries(entries: FacetEntry[], facet: Facet, text: string): number[] {
  // A bundle or collection may be given by LIDVID, but the facet spans its versions.
  const wanted = fold(text.trim()).replace(/::[\d.]+$/, '');
  const loose = (name: string): string => wordsOf(name).join(' ');
  const names = ({ value, label, spellings }: FacetEntry): string[] => [
    value,
    label,
    // A label that another value shares ends in part of its LID.
    label.replace(/ \([^ ()]*:[^ ()]*\)$/, ''),
    ...spellings,
  ];
  const fromStrictest: ((entry: FacetEntry) => boolean)[] = [
    ({ value }) => fold(value) === wanted,
    (entry) => names(entry).some((name) => fold(name) === wanted),
    (entry) =>
      names(entry)
        .flatMap((name) => (facet === 'target' ? [name, plainSubjectName(name)] : name))
        .some((name) => loose(name) !== '' && loose(name) === loose(wanted)),
  ];
  for (const fits of fromStrictest) {
    const found = entries.flatMap((entry, position) => (fits(entry) ? position : []));
    if (found.length > 0) return found;
  }
  return [];
}

/** The values of one facet are alternatives; different facets must all hold. */
export class FacetFilter {
  /** For each profile, a bit for each facet that rules it out. */
  readonly failures: Uint8Array;
  private readonly table: FacetTable;
  private readonly asked: SearchState['facets'];
  private readonly chosen: Set<number>[];

  constructor(table: FacetTable, asked: SearchState['facets']) {
    this.table = table;
    this.asked = asked;
    this.chosen = FACET_NAMES.map(
      (facet) => new Set(asked[facet]?.flatMap((text) => this.find(facet, text))),
    );
    this.failures = Uint8Array.from(table.profiles, ({ values }) =>
      this.chosen.reduce((bits, chosen, f) => {
        const isAsked = !!asked[FACET_NAMES[f] as Facet]?.length;
        const fails = isAsked && !values[f]?.some((value) => chosen.has(value));
        return fails ? bits | (1 << f) : bits;
      }, 0),
    );
  }

  private find(facet: Facet, text: string): number[] {
    return findFacetEntries(facetEntries(this.table, facet), facet, text);
  }

  /** How many hits each value gives, with the other facets as they are. */
  count(hitsByProfile: Uint32Array): FacetCounts {
    const counts = FACET_NAMES.map((facet, f): [Facet, FacetValue[]] => {
      const values = facetEntries(this.table, facet).map(({ value, label }, v) => ({
        value,
        label,
        count: 0,
        chosen: !!this.chosen[f]?.has(v),
      }));
      hitsByProfile.forEach((hits, profile) => {
        if (hits === 0 || (this.failures[profile] ?? 0) & ~(1 << f)) return;
        for (const v of this.table.profiles[profile]?.values[f] ?? [])
          (values[v] as FacetValue).count += hits;
      });
      for (const value of this.asked[facet] ?? []) {
        if (this.find(facet, value).length === 0)
          values.push({ value, label: value, count: 0, chosen: true });
      }
      const shown = values.filter(({ count, chosen }) => count > 0 || chosen);
      return [facet, shown.sort((a, b) => b.count - a.count || compareText(a.label, b.label))];
    });
    return Object.fromEntries(counts) as FacetCounts;
  }
}
