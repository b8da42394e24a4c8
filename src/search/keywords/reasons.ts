import type { Store } from '../store/store.ts';
import { excerptOf, type Marked } from './marks.ts';
import type { TermMatch } from './term-matcher.ts';
import type { ThingTable } from './things-table.ts';

export interface MatchedAttribute {
  name: string;
  value: Marked;
}

/** The attribute that has the rarest of these terms. */
export async function attributeMatched(
  terms: TermMatch[],
  product: number,
  matched: ReadonlySet<string>,
): Promise<MatchedAttribute | undefined> {
  const [rarest] = terms
    .filter(({ values }) => values?.holds[product])
    .sort((a, b) => a.count - b.count);
  const found = await rarest?.values?.valueOf(product);
  return found && { name: found.name, value: excerptOf(found.value, undefined, matched) };
}

/** The names of the carriers and targets that lend a product these terms. */
export async function relativesMatched(
  store: Store,
  terms: TermMatch[],
  product: number,
): Promise<string[]> {
  const lenders = terms.flatMap(({ things }) => (things?.lent.length ? [things] : []));
  if (lenders.length === 0) return [];
  const { things, thingOf } = await store.table<ThingTable>('things');
  const place = thingOf[product] ?? 0;
  const { carriers = [], distant = [], inherits } = things[place] ?? {};
  const inherited = inherits ? carriers.flatMap((carrier) => things[carrier]?.distant ?? []) : [];
  const labels = lenders
    .filter(({ own }) => !own[place])
    .map(({ lent }) => [...carriers, ...distant, ...inherited].find((other) => lent[other]))
    .flatMap((other) => things[other ?? -1]?.label ?? []);
  return [...new Set(labels)];
}
