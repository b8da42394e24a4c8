import { append } from '../../collections.ts';
import { compareText } from '../../pds4/identifiers.ts';
import { findFacetEntries, type FacetCounts, type FacetValue } from '../../search/engine/facets.ts';
import type { SearchState } from '../../search/engine/state.ts';
import { FACET_NAMES, type Facet } from '../../search/store/format.ts';
import type { PortalFacetEntry, PortalFacets } from './format.ts';

/** No site has this value, so a facet that is given only this lets nothing through. */
const NO_VALUE = '\0';

/** A search's facets, translated between the portal's values and each site's own spellings. */
export class FacetChoice {
  private readonly table: PortalFacets;
  private readonly asked: SearchState['facets'];
  private readonly chosen = new Map<Facet, PortalFacetEntry[]>();
  /** For each facet that is asked for, the values that each site has for it. */
  private readonly ownValues = new Map<Facet, Map<number, string[]>>();

  constructor(table: PortalFacets, asked: SearchState['facets']) {
    this.table = table;
    this.asked = asked;
    for (const facet of FACET_NAMES.filter((one) => asked[one]?.length)) {
      const entries = (asked[facet] ?? []).flatMap((text) => this.find(facet, text));
      const bySite = new Map<number, string[]>();
      for (const { site, value } of entries.flatMap(({ uses }) => uses))
        append(bySite, site, value);
      this.chosen.set(facet, entries);
      this.ownValues.set(facet, bySite);
    }
  }

  private find(facet: Facet, text: string): PortalFacetEntry[] {
    const entries = this.table[facet];
    return findFacetEntries(entries, facet, text).flatMap((at) => entries[at] ?? []);
  }

  get facets(): Facet[] {
    return [...this.chosen.keys()];
  }

  /** How many of the facets rule out all of a site's products. */
  failuresOf(site: number): number {
    return [...this.ownValues.values()].filter((bySite) => !bySite.has(site)).length;
  }

  askedOf(site: number): SearchState['facets'] {
    return Object.fromEntries(
      Array.from(this.ownValues, ([facet, bySite]) => [facet, bySite.get(site) ?? [NO_VALUE]]),
    );
  }

  /**
   * Adds up the counts of the sites that were searched. In `unsearched` sites, which only the one
   * chosen facet rules out, that facet's other values count as they do in the whole site.
   */
  count(searched: Map<number, FacetCounts>, unsearched: ReadonlySet<number>): FacetCounts {
    const counts = FACET_NAMES.map((facet): [Facet, FacetValue[]] => {
      const found = new Map<string, number>();
      for (const [site, own] of searched) {
        for (const { value, count } of own[facet]) found.set(`${site} ${value}`, count);
      }
      const chosen = this.chosen.get(facet);
      const values = this.table[facet].map((entry) => ({
        value: entry.value,
        label: entry.label,
        count: entry.uses.reduce(
          (sum, { site, value, count }) =>
            sum + (chosen && unsearched.has(site) ? count : (found.get(`${site} ${value}`) ?? 0)),
          0,
        ),
        chosen: !!chosen?.includes(entry),
      }));
      const unknown = (this.asked[facet] ?? []).filter(
        (text) => this.find(facet, text).length === 0,
      );
      for (const value of unknown) values.push({ value, label: value, count: 0, chosen: true });
      const shown = values.filter((value) => value.count > 0 || value.chosen);
      return [facet, shown.sort((a, b) => b.count - a.count || compareText(a.label, b.label))];
    });
    return Object.fromEntries(counts) as FacetCounts;
  }
}
