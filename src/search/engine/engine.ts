import { describeHit, type Description } from '../keywords/excerpt.ts';
import { FacetFilter, type FacetCounts } from './facets.ts';
import { FACET_NAMES, FACETS, type FacetTable, type Row } from '../store/format.ts';
import { matchQuery, type Match } from '../keywords/match.ts';
import { defaultVersions, readScope, type Scope } from './narrow.ts';
import { orderHits } from './order.ts';
import { PassageIndex } from '../keywords/passage-index.ts';
import type { SearchState } from './state.ts';
import type { Store } from '../store/store.ts';
import { overlapping, readRange } from './time-range.ts';

export interface Hit extends Description {
  row: Row;
  /** The product class in plain words. */
  kind: string;
  superseded: boolean;
}

/** A change that turns an empty result into some hits. */
export interface Suggestion {
  text: string;
  change: Partial<SearchState>;
  /** How many, where that is known. */
  count?: number;
}

export interface Results {
  /** Product numbers, in order. */
  products: number[];
  facets: FacetCounts;
  scope: Scope | undefined;
  notices: string[];
  suggestions: Suggestion[];
  hit(product: number): Promise<Hit>;
  /** A product class in plain words. */
  kindOf: (className: string) => string;
}

// The low bits are the facets'.
const [TIME, SCOPE, VERSION] = [0, 1, 2].map((i) => 1 << (FACET_NAMES.length + i)) as [
  number,
  number,
  number,
];

function suggest(state: SearchState, match: Match, failures: Map<number, number>): Suggestion[] {
  const remedies: (Suggestion & { bit: number })[] = [
    ...FACET_NAMES.map((facet, f) => ({
      bit: 1 << f,
      text: `Drop the ${FACETS[facet].toLowerCase()} filter`,
      change: { facets: { ...state.facets, [facet]: [] } },
    })),
    { bit: TIME, text: 'Drop the time range', change: { from: '', to: '' } },
    { bit: SCOPE, text: 'Search the whole archive', change: { in: '', of: '' } },
    { bit: VERSION, text: 'Include superseded versions', change: { allVersions: true } },
  ];
  const single = remedies.filter(({ bit }) => failures.has(bit));
  if (single.length > 0)
    return single.map(({ bit, text, change }) => ({ text, change, count: failures.get(bit) ?? 0 }));
  if (failures.size > 0) {
    return [
      {
        text: 'Drop all filters',
        change: { facets: {}, from: '', to: '', in: '', of: '', allVersions: true },
      },
    ];
  }
  const typed = [...new Set(match.terms.map(({ text }) => text))];
  const suspects =
    match.unmatched.length > 0 ? [...new Set(match.unmatched.map(({ text }) => text))] : typed;
  return (typed.length > 1 ? suspects.slice(0, 6) : []).map((text) => ({
    text: `Search without ${text}`,
    change: { q: typed.filter((other) => other !== text).join(' ') },
  }));
}

/** The one search, for the browser and the terminal. */
export class SearchEngine {
  readonly store: Store;
  private readonly index: PassageIndex;

  constructor(store: Store) {
    this.store = store;
    this.index = new PassageIndex(store);
  }

  /** Throws a `QueryError` where the state itself is at fault. */
  async search(state: SearchState): Promise<Results> {
    const { store, index } = this;
    const range = readRange(state);
    const [table, match, inRange] = await Promise.all([
      store.table<FacetTable>('facets'),
      matchQuery(store, index, state.q),
      range && overlapping(store, range),
    ]);
    const scope = await readScope(store, table, state);
    const filter = new FacetFilter(table, state.facets);
    const { scores } = match;
    const shows = state.allVersions ? undefined : defaultVersions(table, scores, scope);

    const hits: number[] = [];
    const hitsByProfile = new Uint32Array(table.profiles.length);
    const failures = new Map<number, number>();
    for (let i = 0; i < scores.length; i++) {
      if (!scores[i]) continue;
      const profile = table.profileOf[i] ?? 0;
      const outside = scope && !scope.holds[i];
      const hidden = shows && !(outside ? table.profiles[profile]?.latest : shows[i]);
      const bits =
        (inRange && !inRange[i] ? TIME : 0) | (outside ? SCOPE : 0) | (hidden ? VERSION : 0);
      if (bits === 0) hitsByProfile[profile] = (hitsByProfile[profile] ?? 0) + 1;
      const failed = bits | (filter.failures[profile] ?? 0);
      if (failed === 0) hits.push(i);
      else if (hits.length === 0) failures.set(failed, (failures.get(failed) ?? 0) + 1);
    }
    const kindOf = (className: string): string =>
      table.values.class.find(([value]) => value === className)?.[1] ?? className;
    return {
      kindOf,
      products: await orderHits(store, table, hits, scores, state.sort),
      facets: filter.count(hitsByProfile),
      scope,
      notices: match.notices,
      suggestions: hits.length === 0 ? suggest(state, match, failures) : [],
      async hit(product) {
        const row = await store.rowOf(product);
        const superseded = !table.profiles[table.profileOf[product] ?? 0]?.latest;
        return {
          row,
          kind: kindOf(row.className),
          superseded,
          ...(await describeHit(store, index, match, product, row)),
        };
      },
    };
  }
}
