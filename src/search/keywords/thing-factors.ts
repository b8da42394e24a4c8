import { Forms } from './forms.ts';
import { subjectOf, type Term } from './query.ts';
import type { TermMatch } from './term-matcher.ts';
import type { Thing } from './things-table.ts';

interface WeighedTerm {
  term: Term;
  match: TermMatch;
  importance: number;
}

/** The gain for a thing whose names and relatives explain the query, apart from their coverage. */
const EXPLAINED = 0.4;
/** In "the mission to Pluto" the rest only describes a mission. "Pluto mission" is less sure. */
const WANTED_KIND = { described: 2, named: 0.3 };
/** Among equals, the thing that many others point to comes first. */
const FAME = 0.02;

/** The largest part of one of a thing's names that these words make up. */
function coverageOf({ names = [], aliases }: Thing, typed: Forms[]): number {
  const fit = (word: string): number =>
    typed.reduce((most, forms) => Math.max(most, forms.fit(word)), 0);
  let most = typed.some((forms) => forms.fitIn(aliases) === 1) ? 0.3 : 0;
  for (const name of names) {
    const words = name.split(' ');
    most = Math.max(most, words.reduce((sum, word) => sum + fit(word), 0) / words.length);
  }
  return most;
}

/** The kind of thing that a query asks for, if it names one, and the gain for being one. */
function wantedKind(
  things: Thing[],
  terms: WeighedTerm[],
  typed: Term[],
): { kind: Forms | undefined; gain: number } {
  const subject = terms.length > 1 ? subjectOf(typed) : [];
  const kind = terms
    .filter(({ term }) => subject.includes(term) && !term.isOwner)
    .flatMap(({ match }) => match.forms)
    .findLast((forms) => things.some(({ kinds }) => forms.fitIn(kinds) > 0));
  const isDescribed = !subject.includes(terms.at(-1)?.term as Term);
  return { kind, gain: isDescribed ? WANTED_KIND.described : WANTED_KIND.named };
}

/** For each thing, a factor that puts what the words name before what only has them. */
export function thingFactors(
  things: Thing[],
  terms: WeighedTerm[],
  typed: Term[],
): (place: number) => number {
  // No hit needs the letter of "camera a", but it tells which is meant.
  const letters = typed.flatMap(({ words }) => words).filter(({ length }) => length === 1);
  const forms = [
    ...terms.flatMap(({ match }) => match.forms),
    ...letters.map((letter) => new Forms(letter)),
  ];
  const { kind, gain } = wantedKind(things, terms, typed);
  const factorOf = (thing: Thing | undefined, place: number): number => {
    if (!thing) return 1;
    let isNamed = false;
    let explained = 0;
    for (const { match, importance } of terms) {
      const own = match.things ? match.things.own[place] : match.forms[0]?.fitIn(thing.words);
      if (own) isNamed = true;
      if (own || match.things?.related[place]) explained += importance;
    }
    if (!isNamed) return 1;
    const asName = 1 + (EXPLAINED + coverageOf(thing, forms)) * explained ** 2;
    const asKind = 1 + gain * (kind?.fitIn(thing.kinds) ?? 0) * explained ** 3;
    return asName * asKind * (1 + FAME * Math.log1p(thing.uses ?? 0));
  };
  const known = new Float32Array(things.length);
  return (place) => {
    if (!known[place]) known[place] = factorOf(things[place], place);
    return known[place] ?? 1;
  };
}
