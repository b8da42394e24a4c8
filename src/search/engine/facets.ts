import { compareText } from '../../pds4/identifiers.ts';
import { FACET_NAMES, type Facet, type FacetTable } from '../store/format.ts';
import type { SearchState } from './state.ts';
import { fold } from '../keywords/words.ts';

export interface FacetValue {
  value: string;
  label: string;
  count: number;
  chosen: boolean;
}

export type FacetCounts = Record<Facet, FacetValue[]>;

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
      (facet) => new Set(asked[facet]?.map((text) => this.find(facet, text))),
    );
    this.failures = Uint8Array.from(table.profiles, ({ values }) =>
      this.chosen.reduce((bits, chosen, f) => {
        const fails = chosen.size > 0 && !values[f]?.some((value) => chosen.has(value));
        return fails ? bits | (1 << f) : bits;
      }, 0),
    );
  }

  private find(facet: Facet, text: string): number {
    const values = this.table.values[facet];
    // A bundle or collection may be given by LIDVID, but the facet spans its versions.
    const wanted = fold(text.trim()).replace(/::[\d.]+$/, '');
    const byValue = values.findIndex(([value]) => fold(value) === wanted);
    return byValue >= 0
      ? byValue
      : values.findIndex((entry) => entry.some((s) => fold(s) === wanted));
  }

  /** How many hits each value gives, with the other facets as they are. */
  count(hitsByProfile: Uint32Array): FacetCounts {
    const counts = FACET_NAMES.map((facet, f): [Facet, FacetValue[]] => {
      const values = this.table.values[facet].map(([value, label], v) => ({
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
        if (this.find(facet, value) < 0)
          values.push({ value, label: value, count: 0, chosen: true });
      }
      const shown = values.filter(({ count, chosen }) => count > 0 || chosen);
      return [facet, shown.sort((a, b) => b.count - a.count || compareText(a.label, b.label))];
    });
    return Object.fromEntries(counts) as FacetCounts;
  }
}
