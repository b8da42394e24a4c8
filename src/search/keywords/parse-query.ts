export type Operator = '=' | '>' | '>=' | '<' | '<=';

/** A test of an attribute, such as `temperature_value[left ccd]>0.5degC`. */
export interface Condition {
  /** As typed, without a minus sign before it. */
  text: string;
  /** The attribute with its brackets, as typed. */
  name: string;
  /** `undefined` where the signs typed are no operator, as in `a=>3`. */
  operator: Operator | undefined;
  /** With its unit and without its quotes. It is empty where none was typed. */
  value: string;
  /** A quoted value is literal: neither a range nor a star. */
  isQuoted: boolean;
  /** The value is `*`. */
  isAny: boolean;
  /** The two ends, where the value is `low..high`. An end that was left out is empty. */
  range: { low: string; high: string } | undefined;
}

export type Leaf = {
  /** As typed, with its quotes and without a minus sign before it. */
  text: string;
  /** Where `text` starts in the query. */
  start: number;
  isNegated: boolean;
} & ({ kind: 'word' | 'phrase' } | { kind: 'condition'; condition: Condition });

/** Leaves joined by `OR`. A product must satisfy one leaf of every clause. */
export type Clause = Leaf[];

const OPERATORS = new Map<string, Operator>([
  ['=', '='],
  ['==', '='],
  ['!=', '='],
  ['>', '>'],
  ['>=', '>='],
  ['≥', '>='],
  ['<', '<'],
  ['<=', '<='],
  ['≤', '<='],
]);

const BRACKETS = String.raw`(?:\[[^\[\]]*\])*`;
const STEP = String.raw`[\p{L}_][\p{L}\p{N}_.-]*`;
const NAME = `${STEP}${BRACKETS}(?:[:/]${STEP}${BRACKETS})*`;
const SIGNS = '!?[=<>≤≥]+';
const VALUE = String.raw`"(?<quoted>(?:\\"|[^"])*)"?|'(?<inApostrophes>[^']*)'(?!\S)|(?<bare>\S*)`;
// People who put a space before the operator put one after it too.
const CONDITION = String.raw`(?<name>${NAME})(?:(?<signs>${SIGNS})|\s+(?<spacedSigns>${SIGNS})\s*)(?:${VALUE})`;
const LEAF = new RegExp(
  String.raw`(?<minus>(?<!\S)-(?=[\p{L}\p{N}_"]))?(?:${CONDITION}|(?<phrase>"[^"]*")|[^\s"]+)`,
  'gu',
);

type Parts = Partial<Record<string, string>>;

function conditionOf(text: string, name: string, signs: string, parts: Parts): Condition {
  const quoted = parts.quoted?.replaceAll('\\"', '"') ?? parts.inApostrophes;
  const bare = parts.bare ?? '';
  const dots = bare.indexOf('..');
  return {
    text,
    name,
    operator: OPERATORS.get(signs),
    value: quoted ?? bare,
    isQuoted: quoted !== undefined,
    isAny: bare === '*',
    range: dots < 0 ? undefined : { low: bare.slice(0, dots), high: bare.slice(dots + 2) },
  };
}

function leafOf({ 0: typed, index, groups }: RegExpExecArray): Leaf {
  const parts: Parts = groups ?? {};
  const hasMinus = parts.minus !== undefined;
  const text = hasMinus ? typed.slice(1) : typed;
  const leaf = { text, start: hasMinus ? index + 1 : index, isNegated: hasMinus };
  if (parts.name === undefined) return { ...leaf, kind: parts.phrase ? 'phrase' : 'word' };
  const signs = parts.signs ?? parts.spacedSigns ?? '';
  return {
    ...leaf,
    isNegated: hasMinus !== (signs === '!='),
    kind: 'condition',
    condition: conditionOf(text, parts.name, signs, parts),
  };
}

/**
 * `OR` binds more tightly than the space between leaves, as in web search: `a b OR c` needs a, and
 * one of b and c. Whether a condition names an attribute is for the site to say.
 */
export function parseQuery(query: string): Clause[] {
  const leaves = [...query.replace(/[“”„]/g, '"').matchAll(LEAF)].map(leafOf);
  const clauses: Clause[] = [];
  let isAlternative = false;
  for (const leaf of leaves) {
    const last = clauses.at(-1);
    if (leaf.text === 'OR' && !leaf.isNegated && leaves.length > 1) {
      isAlternative = true;
      continue;
    }
    if (isAlternative && last) last.push(leaf);
    else clauses.push([leaf]);
    isAlternative = false;
  }
  return clauses;
}
