import { attributesNamed, measureOf, type Measure } from '../../attributes/info.ts';
import { compareExactly, magnitudeOf } from '../../attributes/measures.ts';
import type { Value } from '../../attributes/model.ts';
import { parseName } from '../../attributes/names.ts';
import { compareText } from '../../pds4/identifiers.ts';
import { fold } from '../keywords/words.ts';
import { fromSteps } from '../store/format.ts';
import type { Store } from '../store/store.ts';
import type { Searcher, SortKey } from './searcher.ts';
import { readStarts } from './time-range.ts';

/** A number's length goes before it, so that "Orbit 9" sorts before "Orbit 10". */
export function naturalKey(text: string): string {
  return fold(text).replace(
    /0*(\d+)/g,
    (_, digits: string) => `0${String.fromCharCode(48 + digits.length)}${digits}`,
  );
}

export function compareKeys(a: SortKey, b: SortKey): number {
  if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
  return Number(a > b) - Number(a < b);
}

type StoredOrder = 'time' | 'newest' | 'title';

/** Products without a time come last in both directions. */
export async function inStoredOrder(
  store: Store,
  hits: number[],
  sort: StoredOrder,
): Promise<number[]> {
  const isHit = new Uint8Array(store.manifest.count);
  for (const i of hits) isHit[i] = 1;
  const all = fromSteps(await store.table<number[]>(sort === 'title' ? 'by-title' : 'by-time'));
  const ordered = all.filter((i) => isHit[i]);
  if (sort !== 'newest') return ordered;
  const starts = await readStarts(store);
  const hasTime = (i: number): boolean => starts[i] !== undefined;
  return ordered
    .filter(hasTime)
    .reverse()
    .concat(ordered.filter((i) => !hasTime(i)));
}

export async function storedOrderKeys(
  store: Store,
  products: number[],
  sort: StoredOrder,
): Promise<SortKey[]> {
  if (sort === 'title') {
    return (await store.rowsOf(products)).map(({ title, lid }) => naturalKey(title || lid));
  }
  const starts = await readStarts(store);
  const sign = sort === 'time' ? 1 : -1;
  return products.map((i) => (starts[i] === undefined ? undefined : sign * starts[i]));
}

/** The rank of each value that can be ordered. Equal values get the same one. */
function ranksOf(values: Value[], measure: Measure): Map<Value, number> {
  const keyed = [...new Set(values)]
    .map((value) => ({
      value,
      text: measure.kind === 'text' ? naturalKey(value.text) : '',
      at: measure.kind === 'text' ? 0 : magnitudeOf(value, measure),
    }))
    .filter(({ at }) => !Number.isNaN(at));
  type Keyed = (typeof keyed)[number];
  const compare = (a: Keyed, b: Keyed): number =>
    measure.kind === 'text'
      ? compareText(a.text, b.text)
      : a.at - b.at || compareExactly(a.value, b.value, measure.kind);
  const ranks = new Map<Value, number>();
  let rank = 0;
  keyed.sort(compare).forEach((one, i) => {
    if (i > 0 && compare(keyed[i - 1] as Keyed, one)) rank++;
    ranks.set(one.value, rank);
  });
  return ranks;
}

/**
 * Orders products by `name` or `-name`, or gives `undefined` if no attribute is called so. Of
 * several values the one that comes first counts, and products without any come last.
 */
export async function orderByAttribute(
  searcher: Pick<Searcher, 'attributes' | 'cells'>,
  products: readonly number[],
  sort: string,
): Promise<number[] | undefined> {
  const typed = sort.replace(/^-/, '');
  const name = parseName(typed);
  const covered = name ? attributesNamed(await searcher.attributes(), name) : [];
  if (covered.length === 0) return undefined;
  const cells = await searcher.cells(typed, products);
  const ranks = ranksOf(cells.values, measureOf(covered));
  const sign = typed === sort ? 1 : -1;
  const last = cells.values.length;
  const keys = new Int32Array(products.reduce((a, b) => Math.max(a, b), -1) + 1).fill(last);
  cells.values.forEach((value, i) => {
    const [product = 0, rank] = [cells.products[i], ranks.get(value)];
    if (rank !== undefined) keys[product] = Math.min(keys[product] ?? last, sign * rank);
  });
  return products.toSorted((a, b) => (keys[a] ?? last) - (keys[b] ?? last));
}
