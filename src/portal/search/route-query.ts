import { attributesNamed } from '../../attributes/info.ts';

import { parseName } from '../../attributes/names.ts';
import { isNumber } from '../../attributes/numbers.ts';
import { isKeywordSource, valueWords } from '../../search/conditions/value-words.ts';
import { spellingsOf } from '../../search/keywords/match-identifier.ts';
import { parseQuery, type Condition, type Leaf } from '../../search/keywords/parse-query.ts';
import { routingKeys, type RoutingKey } from '../../search/keywords/routing.ts';
import type { AttributeUse, PortalAttribute } from './format.ts';
import { sitesForIdentifier } from './identifiers.ts';
import type { RoutingIndex } from './routing-index.ts';

// Each function gives every site that can match, and may give others too.

type Sites = ReadonlySet<number>;

const inAny = (sets: Iterable<number>[]): Sites => new Set(sets.flatMap((sites) => [...sites]));

const inEvery = (index: RoutingIndex, sets: Sites[]): Sites =>
  new Set([...index.manifest.sites.keys()].filter((site) => sets.every((set) => set.has(site))));

export async function withKeys(index: RoutingIndex, keys: RoutingKey[]): Promise<Sites> {
  const routes = keys.map(({ key, asPrefix }) => index.route('word', key, asPrefix));
  return inEvery(index, await Promise.all(routes));
}

/** Text may be an identifier, the start of a file's name, or words. */
async function forText(index: RoutingIndex, text: string): Promise<Sites> {
  const asIdentifier = text.includes(':') ? sitesForIdentifier(index, text) : [];
  // A name of plain words is found through those.
  const names = spellingsOf(text).filter((name) => /[^\p{L}\p{N} ]/u.test(name));
  return inAny(
    await Promise.all([
      asIdentifier,
      /^\W*urn\s*:/i.test(text) ? [] : withKeys(index, routingKeys(text)),
      ...names.map((name) => index.route('name', name, true)),
    ]),
  );
}

function mayLieIn({ range }: AttributeUse, { operator, value, range: ends }: Condition): boolean {
  const [low, high] = ends ? [ends.low, ends.high] : [value, value];
  if (!range || !isNumber(low) || !isNumber(high)) return true;
  const reachesUp = Number(low) <= range.max;
  const reachesDown = Number(high) >= range.min;
  if (operator === '=') return reachesUp && reachesDown;
  return operator?.startsWith('>') ? reachesUp : reachesDown;
}

/** `undefined` where no site has such an attribute, so that the condition is searched as words. */
async function forCondition(index: RoutingIndex, condition: Condition): Promise<Sites | undefined> {
  const name = parseName(condition.name);
  const covered = name
    ? (attributesNamed(await index.attributes(), name) as PortalAttribute[])
    : [];
  if (covered.length === 0) return undefined;
  const uses = covered.flatMap((attribute) => attribute.uses);
  const having = new Set(uses.filter((use) => mayLieIn(use, condition)).map(({ site }) => site));
  const isText = condition.operator === '=' && !condition.range && /^\p{L}/u.test(condition.value);
  if (!isText || !covered.every(({ kind, steps }) => kind === 'text' && isKeywordSource(steps)))
    return having;
  const keys = valueWords(condition.value).map((key) => ({ key, asPrefix: false }));
  return inEvery(index, [having, await withKeys(index, keys)]);
}

async function forLeaf(index: RoutingIndex, leaf: Leaf): Promise<Sites> {
  if (leaf.isNegated) return inEvery(index, []);
  const having = leaf.kind === 'condition' && (await forCondition(index, leaf.condition));
  return having || forText(index, leaf.text);
}

/** The sites that may match a query exactly as it was typed. */
export async function sitesForQuery(index: RoutingIndex, query: string): Promise<Sites> {
  const clauses = parseQuery(query);
  // Words that stand alone are read together, since small words and names depend on their company.
  const plain = clauses.filter((clause) => clause.length === 1 && clause.every(isPlainLeaf));
  const text = plain
    .flat()
    .map((leaf) => leaf.text)
    .join(' ');
  const others = clauses.filter((clause) => !plain.includes(clause));
  const routes = others.map(async (clause) =>
    inAny(await Promise.all(clause.map((leaf) => forLeaf(index, leaf)))),
  );
  return inEvery(index, await Promise.all(text ? [forText(index, text), ...routes] : routes));
}

export const isPlainLeaf = ({ kind, isNegated }: Leaf): boolean =>
  kind !== 'condition' && !isNegated;
