import type { FacetCounts } from '../engine/facets.ts';
import type { Hit, Results } from '../engine/searcher.ts';
import { readState } from '../engine/state.ts';
import { exactnessOf, readingNotices, type Exactness } from '../keywords/reading.ts';
import { explaining, openSearcher } from './open.ts';

export interface SiteHit {
  lid: string;
  vid: string;
  title: string;
  /** From the site's root. */
  page: string;
  class: string;
  start: string;
  stop: string;
  /** The titles of its bundle and collection. */
  place: string[];
  excerpt: string;
  superseded: boolean;
  /** All that the search page shows of it. */
  shown: Hit;
}

export interface SiteResults {
  total: number;
  match: Exactness;
  /** Remarks on the query and, where nothing was found, what would find something. */
  notices: string[];
  hits: SiteHit[];
  facets: FacetCounts;
}

export interface SiteSearchOptions {
  limit: number;
  /** Filters and order, as in the address of search.html. */
  parameters?: URLSearchParams | undefined;
}

export type SiteSearch = (query: string, options: SiteSearchOptions) => Promise<SiteResults>;

export function noticesOf({ reading, notices, suggestions }: Results): string[] {
  return [...readingNotices(reading), ...notices, ...suggestions.map(({ text }) => `${text}.`)];
}

function toSiteHit(shown: Hit): SiteHit {
  const { lid, vid, title, page, className, start, stop, place } = shown.row;
  const { superseded } = shown;
  const excerpt = shown.excerpt.join('');
  return {
    lid,
    vid,
    title,
    page,
    class: className,
    start,
    stop,
    place,
    excerpt,
    superseded,
    shown,
  };
}

/** Opens a site on disk for any number of searches. */
export async function openSite(directory: string): Promise<SiteSearch> {
  const searcher = await openSearcher(directory);
  return (q, { limit, parameters }) =>
    explaining(directory, async () => {
      const results = await searcher.search({ ...readState(new URLSearchParams(parameters)), q });
      const hits: SiteHit[] = [];
      for (const product of results.products.slice(0, limit)) {
        hits.push(toSiteHit(await results.hit(product)));
      }
      const { products, reading, facets } = results;
      const notices = noticesOf(results);
      return { total: products.length, match: exactnessOf(reading), notices, hits, facets };
    });
}

/** The hits that the site's own search page would give. */
export async function searchSite(
  directory: string,
  query: string,
  options: SiteSearchOptions,
): Promise<SiteResults> {
  return (await openSite(directory))(query, options);
}
