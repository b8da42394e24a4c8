import { operandFor } from '../../attributes/condition.ts';
import type { Searcher } from '../engine/searcher.ts';
import { readState } from '../engine/state.ts';
import { filtersIn } from '../filters/query-filters.ts';
import { parseQuery } from '../keywords/parse-query.ts';
import { QueryError } from '../keywords/query.ts';

/** The argument as one condition, if it reads like `phase=TWO WORDS` or `exposure>0.5 s`. */
function requoted(argument: string): { minus: string; condition: string } | undefined {
  const [first, ...rest] = parseQuery(argument).flat();
  if (first?.kind !== 'condition' || rest.length === 0) return undefined;
  const { text, value, isQuoted, isAny, range } = first.condition;
  if (isQuoted || isAny || range || rest.some(({ kind }) => kind === 'condition')) return undefined;
  const nameAndSign = text.slice(0, text.length - value.length);
  const whole = argument.slice(first.start + nameAndSign.length).trim();
  const minus = argument.slice(0, first.start);
  return { minus, condition: nameAndSign + operandFor({ text: whole, unit: '' }) };
}

async function findsAny(searcher: Searcher, q: string): Promise<boolean> {
  try {
    const state = { ...readState(new URLSearchParams()), q, allVersions: true };
    return (await searcher.search(state)).products.length > 0;
  } catch (error) {
    if (error instanceof QueryError) return false;
    throw error;
  }
}

/**
 * The query that the arguments of a command stand for. A shell takes the quotes out of
 * `phase="TWO WORDS"`, and leaves what could as well be a whole query in one argument. Among other
 * arguments it is one condition. Alone, it is one if some product has that value.
 */
export async function queryOf(searcher: Searcher, words: readonly string[]): Promise<string> {
  const parts = words.map(async (argument) => {
    const { minus, condition } = requoted(argument) ?? {};
    if (
      !condition ||
      filtersIn(condition.replace('!=', '='), await searcher.attributes()).length === 0
    ) {
      return argument;
    }
    const isMeant = words.length > 1 || (await findsAny(searcher, condition.replace('!=', '=')));
    return isMeant ? minus + condition : argument;
  });
  return (await Promise.all(parts)).map((part) => part.trim()).join(' ');
}
