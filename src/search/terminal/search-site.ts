import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { causeOf, UserError } from '../../pds4/user-error.ts';
import { fromDataScript } from '../store/data-script.ts';
import { SearchEngine } from '../engine/engine.ts';
import type { FacetCounts } from '../engine/facets.ts';
import { searchFile } from '../store/format.ts';
import { QueryError } from '../keywords/query.ts';
import { readState } from '../engine/state.ts';
import { Store } from '../store/store.ts';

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
}

export interface SiteResults {
  total: number;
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

async function answer(
  engine: SearchEngine,
  query: string,
  { limit, parameters }: SiteSearchOptions,
): Promise<SiteResults> {
  const results = await engine.search({ ...readState(new URLSearchParams(parameters)), q: query });
  const hits: SiteHit[] = [];
  for (const product of results.products.slice(0, limit)) {
    const { row, excerpt, superseded } = await results.hit(product);
    const { lid, vid, title, className, page, start, stop, place } = row;
    const text = excerpt.join('');
    hits.push({
      lid,
      vid,
      title,
      page,
      class: className,
      start,
      stop,
      place,
      excerpt: text,
      superseded,
    });
  }
  const notices = [...results.notices, ...results.suggestions.map(({ text }) => `${text}.`)];
  return { total: results.products.length, notices, hits, facets: results.facets };
}

/** Opens a site on disk for any number of searches. */
export async function openSite(directory: string): Promise<SiteSearch> {
  if (!existsSync(join(directory, searchFile('manifest')))) {
    throw new UserError(
      `${directory} is not a site: name the directory that "pds4-catalogue build" wrote.`,
    );
  }
  const explain = (error: unknown): never => {
    if (error instanceof QueryError) throw new UserError(error.message);
    const cause = (error as Error).message;
    throw new UserError(`Cannot search ${directory}: ${cause}. Build the site again.`, {
      cause: error,
    });
  };
  const store = await Store.open(async (name) => {
    const script = await readFile(join(directory, searchFile(name)), 'latin1').catch((error) => {
      throw new Error(`${searchFile(name)} cannot be read, as ${causeOf(error)}`);
    });
    return fromDataScript(script);
  }).catch(explain);
  const engine = new SearchEngine(store);
  return (query, options) => answer(engine, query, options).catch(explain);
}

/** The hits that the site's own search page would give. */
export async function searchSite(
  directory: string,
  query: string,
  options: SiteSearchOptions,
): Promise<SiteResults> {
  return (await openSite(directory))(query, options);
}
