import { append } from '../collections.ts';
import { dictionaryId, type Step } from './model.ts';

/** One part of a name as people type it, in lower case. An empty prefix stands for any. */
export interface NameStep {
  prefix: string;
  name: string;
}

/** `name`, `prefix:name` or `Parent/name`, with the entries that any brackets ask for. */
export interface Name {
  /** As typed, less the brackets. */
  path: string;
  steps: NameStep[];
  entries: string[];
}

const WORD = String.raw`[\p{L}_][\p{L}\p{N}_.\-]*`;
const STEP = `${WORD}(?::${WORD})?`;
const BRACKETS = String.raw`\[[^\[\]]*\]`;
/** Brackets may follow any step of a name. */
const WHOLE_NAME = new RegExp(`^${STEP}(?:${BRACKETS})*(?:/${STEP}(?:${BRACKETS})*)*$`, 'u');
const EVERY_BRACKET = new RegExp(BRACKETS, 'gu');

/** The form in which texts are compared: case, spacing and the style of quotes do not count. */
export function textKey(text: string): string {
  const isPlain = !/[^!-~]/.test(text);
  return (isPlain ? text : text.replace(/\s+/g, ' ').replace(/[“”„]/g, '"').trim()).toLowerCase();
}

/** Square brackets cannot stand inside square brackets, so round ones do for them. */
const bracketable = (entry: string): string => entry.replaceAll('[', '(').replaceAll(']', ')');

/** The form in which the names of entries are compared. Quotes around one are optional. */
export const entryKey = (entry: string): string => textKey(bracketable(entry).replaceAll('"', ''));

export function parseName(typed: string): Name | undefined {
  const text = typed.trim();
  if (!WHOLE_NAME.test(text)) return undefined;
  const path = text.replace(EVERY_BRACKET, '');
  const entries = (text.match(EVERY_BRACKET) ?? []).map((one) => one.slice(1, -1).trim());
  const steps = path.split('/').map((step) => {
    const [name = '', prefix = ''] = step.toLowerCase().split(':').reverse();
    return { prefix, name };
  });
  return { path, steps, entries };
}

/** A name with its entries, as a query writes it: `temperature_value[LEFT CCD]`. */
export function withEntries(name: string, entries: readonly string[]): string {
  return name + entries.map((entry) => `[${bracketable(entry)}]`).join('');
}

/** The names in a list such as `a,b[LEFT, TOP]`. */
export function splitNames(list: string): string[] {
  const names = list.match(new RegExp(`(?:${BRACKETS}|[^,])+`, 'gu')) ?? [];
  return [...new Set(names.map((name) => name.trim()).filter(Boolean))];
}

/** A step of a path in the whole archive, where labels may write a dictionary in several ways. */
export type KnownStep = Step & { otherPrefixes?: readonly string[] | undefined };

function prefixesOf({ namespace, prefix, otherPrefixes = [] }: KnownStep): string[] {
  return [prefix, ...otherPrefixes, dictionaryId(namespace)].map((one) => one.toLowerCase());
}

/** Whether a path ends in the steps of a name. */
export function endsIn(path: readonly KnownStep[], wanted: readonly NameStep[]): boolean {
  const skipped = path.length - wanted.length;
  return wanted.every(({ prefix, name }, i) => {
    const step = path[skipped + i];
    // Paths leave out the context area, which a name may still start with.
    if (skipped + i === -1) return name === 'observation_area' || name === 'context_area';
    if (step?.name.length !== name.length || step.name.toLowerCase() !== name) return false;
    return !prefix || prefixesOf(step).includes(prefix);
  });
}

const written = ({ prefix, name }: Step): string => (prefix ? `${prefix}:${name}` : name);

export const pathText = (steps: readonly Step[]): string => steps.map(written).join('/');

/** The ways to name a path, the shortest first. */
function* namesFor(steps: readonly Step[]): Generator<string> {
  const prefixed = (step: Step): string =>
    written({ ...step, prefix: step.prefix || dictionaryId(step.namespace) });
  for (let length = 1; length <= steps.length; length++) {
    const tail = steps.slice(-length);
    const bare = tail.map(({ name }) => name);
    yield bare.join('/');
    yield [...bare.slice(0, -1), prefixed(tail.at(-1) as Step)].join('/');
    if (length > 1) yield tail.map(prefixed).join('/');
  }
}

/** For each path, the shortest name that covers no other. */
export function shortestNames(paths: readonly (readonly KnownStep[])[]): string[] {
  // Only paths with the same bare ending can be confused, so each name is tried against few.
  const bareEnding = (steps: readonly { name: string }[]): string =>
    steps.map(({ name }) => name.toLowerCase()).join('/');
  const byEnding = new Map<string, (readonly KnownStep[])[]>();
  for (const path of paths) {
    for (let start = 0; start < path.length; start++) {
      append(byEnding, bareEnding(path.slice(start)), path);
    }
  }
  return paths.map((path) => {
    for (const name of namesFor(path)) {
      const steps = parseName(name)?.steps;
      const rivals = byEnding.get(bareEnding(steps ?? [])) ?? [];
      if (steps && !rivals.some((other) => other !== path && endsIn(other, steps))) return name;
    }
    return pathText(path);
  });
}
