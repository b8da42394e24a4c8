import { attributesNamed, type AttributeInfo } from '../../attributes/info.ts';
import { parseName, textKey } from '../../attributes/names.ts';
import { parseQuery, type Clause, type Condition } from '../keywords/parse-query.ts';

/** The parts of a query that test one name and nothing else. The filter panel edits them. */
export interface QueryFilter {
  /** As first typed, brackets included. */
  name: string;
  attributes: AttributeInfo[];
  /** Each must hold, by one of its conditions. */
  clauses: Condition[][];
  /** Where the clauses start and end in the query. */
  spans: { start: number; end: number }[];
}

function conditionsOnOneName(clause: Clause): Condition[] | undefined {
  const conditions = clause.flatMap((leaf) =>
    leaf.kind === 'condition' && !leaf.isNegated ? leaf.condition : [],
  );
  const names = new Set(conditions.map(({ name }) => textKey(name)));
  return conditions.length === clause.length && names.size === 1 ? conditions : undefined;
}

export const hasConditions = (query: string): boolean =>
  parseQuery(query).some((clause) => clause.some(({ kind }) => kind === 'condition'));

export function filtersIn(query: string, list: readonly AttributeInfo[]): QueryFilter[] {
  const filters = new Map<string, QueryFilter>();
  for (const clause of parseQuery(query)) {
    const conditions = conditionsOnOneName(clause);
    const name = conditions?.[0]?.name ?? '';
    const parsed = parseName(name);
    const attributes = parsed ? attributesNamed(list, parsed) : [];
    const [first, last] = [clause[0], clause.at(-1)];
    if (!conditions || !first || !last || attributes.length === 0) continue;
    const filter = filters.get(textKey(name)) ?? { name, attributes, clauses: [], spans: [] };
    filter.clauses.push(conditions);
    filter.spans.push({ start: first.start, end: last.start + last.text.length });
    filters.set(textKey(name), filter);
  }
  return [...filters.values()];
}

/** The query with other text in the place of a filter's clauses. The rest stays as it was typed. */
export function replaceFilter(query: string, { spans }: QueryFilter, text: string): string {
  const parts = spans.flatMap(({ start }, i) => [
    query.slice(spans[i - 1]?.end ?? 0, start),
    i === 0 ? text : '',
  ]);
  return [...parts, query.slice(spans.at(-1)?.end)]
    .map((part) => part.trim())
    .filter(Boolean)
    .join(' ');
}
