import { lastField, parseIdentifier } from '../../pds4/identifiers.ts';
import { TITLE_MARK } from '../store/format.ts';
import type { Store } from '../store/store.ts';
import { findIdentifier, unwrap } from './identifier.ts';
import { lookUpName } from './look-up.ts';
import { scoreNameWord } from './match-numbers.ts';
import { MOST_TERMS } from './query.ts';
import { both, TIERS, type Scores } from './scores.ts';
import { nameKey, searchWords, unpadded, withoutDoiPrefix } from './words.ts';

const MOST_ROWS_READ = 50;

/** The LID of a product that differs from this one only in the zeros before its numbers. */
async function repadded(store: Store, lid: string): Promise<string | undefined> {
  const words = /\d/.test(lastField(lid)) ? searchWords(lastField(lid)).slice(0, MOST_TERMS) : [];
  const [scores, ...others] = await Promise.all(
    words.map((word) => scoreNameWord(store, word, true)),
  );
  if (!scores) return undefined;
  for (const other of others) both(scores, other);
  let read = 0;
  for (let product = 0; product < scores.length && read < MOST_ROWS_READ; product++) {
    if (!scores[product]) continue;
    read++;
    const row = await store.rowOf(product);
    if (unpadded(row.lid.toLowerCase()) === unpadded(lid)) return row.lid;
  }
  return undefined;
}

/** Scores a query that is a LID, a LIDVID or the start of one, and gives any remarks on it. */
export async function matchLid(
  store: Store,
  query: string,
  scores: Scores,
): Promise<string[] | undefined> {
  const { versions, product } = await findIdentifier(store, query);
  const start = unwrap(query).toLowerCase();
  if (!/^urn:/.test(start) && versions.length === 0) return undefined;
  const [first, end] = await Promise.all([
    store.lowerBound(start),
    store.lowerBound(`${start}\uffff`),
  ]);
  scores.fill(1, first, end);
  for (const version of versions) scores[version] = TIERS.exact;
  if (product !== undefined) {
    scores[product] = TIERS.asked;
    return [];
  }
  if (versions.length > 0)
    return ['That version is not in this archive. Other versions of the product are.'];
  if (first < end) return [];
  const { lid, vid } = parseIdentifier(start);
  const padded = await repadded(store, lid);
  if (padded && padded.toLowerCase() !== lid)
    return matchLid(store, vid ? `${padded}::${vid}` : padded, scores);
  return ['No product in this archive has that identifier.'];
}

/** What the query may mean as a name, the most literal first. */
export function spellingsOf(query: string): string[] {
  const bare = withoutDoiPrefix(unwrap(query));
  const spellings = [query, bare, unwrap(bare.replace(/\.$/, ''))];
  // A line break in a paper leaves a space in a long name.
  if (/[_./]/.test(bare)) spellings.push(bare.replace(/\s+/g, ''));
  // A path, an address or the end of a LIDVID gives a name after its last separator.
  const last = bare.replace(/::[\d.]*$/, '').replace(/^.*[\\/:]/, '');
  if (/^\S*[_.]\S*$/.test(last) || /^\S+:\S+$/.test(bare)) spellings.push(last);
  return [...new Set(spellings.map(nameKey))].filter(Boolean);
}

/** The spelling that some product has as a name, or as the start of one. */
export async function matchName(
  store: Store,
  query: string,
  scores: Scores,
): Promise<string | undefined> {
  for (const key of spellingsOf(query)) {
    let isFound = false;
    // The table of words finds the start of a plain word without reading every name.
    const asPrefix = key.length >= 3 && /[^\p{L}\p{N} ]/u.test(key);
    await lookUpName(store, key, asPrefix, (products, isExact) => {
      isFound = true;
      const tier = isExact ? TIERS.exact : TIERS.named;
      for (const i of products) scores[i] = Math.max(scores[i] ?? 0, tier);
    });
    if (isFound) return key;
  }
  return undefined;
}

/** Such a name is no keyword, so the text need not be searched for its parts. */
export const isOnlyName = (name: string): boolean => /^\S*[_/]\S*$|^(?=.*\d)\S{12,}$/.test(name);

async function productsNamed(store: Store, key: string): Promise<number[]> {
  let found: number[] = [];
  await lookUpName(store, key, false, (products) => {
    found = products;
  });
  return found;
}

export const productsTitled = (store: Store, query: string): Promise<number[]> =>
  productsNamed(store, TITLE_MARK + nameKey(unwrap(query)));

/** Whether the whole query is some product's title or name, whatever operators it seems to hold. */
export async function isWholeName(store: Store, query: string): Promise<boolean> {
  const found = await Promise.all([
    productsTitled(store, query),
    productsNamed(store, nameKey(unwrap(query))),
  ]);
  return found.some(({ length }) => length > 0);
}
