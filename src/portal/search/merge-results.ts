import { addNew, append } from '../../collections.ts';
import { compareKeys } from '../../search/engine/order.ts';
import type { SiteResults } from '../../search/engine/engine.ts';
import { crowdLevel } from '../../search/keywords/relevance.ts';
import type { SortKey, Suggestion } from '../../search/engine/searcher.ts';
import type { TwinTable } from './format.ts';
import type { OpenSite } from './open-sites.ts';

/** One site's answer to a search. */
export interface Answer extends OpenSite {
  results: SiteResults;
  /** Where the order is by time or by title. */
  keys: SortKey[] | undefined;
}

/** Whether hits are a crowd, and so rank lower, is decided for all the sites together. */
function crowdOf(answers: Answer[]): number {
  const counts = new Map<number, number>();
  for (const { results } of answers) {
    for (const [score, count] of results.ranking.basicScores())
      counts.set(score, (counts.get(score) ?? 0) + count);
  }
  return crowdLevel(counts);
}

/** Tells, of hits taken in order, those that are not a second copy of a LIDVID. */
function firstCopyTest(answers: Answer[], twins: TwinTable): (product: number) => boolean {
  const offsets = new Map(answers.map(({ site, offset }) => [site, offset]));
  const groupOf = new Map<number, number>();
  for (const [group, copies] of twins.entries()) {
    for (const { site, product } of copies) {
      const offset = offsets.get(site);
      if (offset !== undefined) groupOf.set(offset + product, group);
    }
  }
  const seen = new Set<number | undefined>();
  return (product) => !groupOf.has(product) || addNew(seen, groupOf.get(product));
}

/** Equal keys stay in the order of the sites, and then in each site's own. */
export function mergeHits(
  answers: Answer[],
  twins: TwinTable,
): { products: number[]; keys: SortKey[] } {
  // Siblings tie, so grouping by key is much faster than sorting a million hits.
  const groups = new Map<SortKey, number[]>();
  const crowd = crowdOf(answers.filter(({ keys }) => !keys));
  for (const { results, offset, keys = results.ranking.keys(crowd) } of answers)
    results.products.forEach((product, at) => append(groups, keys[at], product + offset));
  const isFirstCopy = firstCopyTest(answers, twins);
  const products: number[] = [];
  const keys: SortKey[] = [];
  for (const key of [...groups.keys()].sort(compareKeys)) {
    for (const product of groups.get(key) ?? []) {
      if (!isFirstCopy(product)) continue;
      products.push(product);
      keys.push(key);
    }
  }
  return { products, keys };
}

/** What a site without hits says, such as that it lacks an identifier, is not true of the portal. */
export function mergeNotices(answers: Answer[]): string[] {
  const withHits = answers.filter(({ results }) => results.products.length > 0);
  const heard = withHits.length > 0 ? withHits : answers;
  return [...new Set(heard.flatMap(({ results }) => results.notices))];
}

/** `areAll` tells whether every site that matches the query was searched, so that counts are whole. */
export function mergeSuggestions(answers: Answer[], areAll: boolean): Suggestion[] {
  const byText = new Map<string, Suggestion[]>();
  for (const suggestion of answers.flatMap(({ results }) => results.suggestions))
    append(byText, suggestion.text, suggestion);
  const merged = [...byText.values()].map((same): Suggestion => {
    const { text, change } = same[0] as Suggestion;
    const count = same.reduce((sum, one) => sum + (one.count ?? 0), 0);
    return areAll && count > 0 ? { text, change, count } : { text, change };
  });
  // Where the words are found and a filter is in the way, other sites' doubts of the words are idle.
  const aboutFilters = merged.filter(({ change }) => change.q === undefined);
  return aboutFilters.length > 0 ? aboutFilters : merged;
}
