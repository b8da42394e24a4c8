import { fold } from '../../../search/keywords/words.ts';
import { FACET_NAMES, type Facet } from '../../../search/store/format.ts';
import type { PortalFacetEntry, PortalFacets, SiteRoutes } from '../format.ts';

/** Values are one where they have one LID or one spelling: "4 Vesta" and "VESTA", say. */
function mergeFacet(sites: SiteRoutes['facets'][], facet: Facet): PortalFacetEntry[] {
  const merged: PortalFacetEntry[] = [];
  const byKey = new Map<string, PortalFacetEntry>();
  for (const [site, own] of sites.entries()) {
    for (const { value, label, spellings, count } of own[facet]) {
      const keys = [...spellings.filter((one) => /^urn:/i.test(one)), value].map(fold);
      const known = keys.map((key) => byKey.get(key)).find(Boolean);
      const entry = known ?? { value, label, spellings: [], uses: [] };
      if (!known) merged.push(entry);
      entry.spellings = [...new Set([...entry.spellings, value, ...spellings])].filter(
        (one) => one !== entry.value,
      );
      entry.uses.push({ site, value, count });
      for (const key of keys) if (!byKey.has(key)) byKey.set(key, entry);
    }
  }
  return tellApart(merged);
}

/** Every bundle has a collection called "Documents". */
function tellApart(entries: PortalFacetEntry[]): PortalFacetEntry[] {
  const uses = new Map<string, number>();
  for (const { label } of entries) uses.set(label, (uses.get(label) ?? 0) + 1);
  return entries.map((entry) => {
    const ending = entry.value.split(':').slice(-2).join(':');
    return uses.get(entry.label) === 1 ? entry : { ...entry, label: `${entry.label} (${ending})` };
  });
}

export const mergeFacets = (sites: SiteRoutes['facets'][]): PortalFacets =>
  Object.fromEntries(FACET_NAMES.map((facet) => [facet, mergeFacet(sites, facet)])) as PortalFacets;
