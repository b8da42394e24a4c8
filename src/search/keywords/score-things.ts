import type { Forms } from './forms.ts';
import { WEIGHTS } from './score-passages.ts';
import type { Thing } from './things-table.ts';

/** One word against every thing. */
export interface ThingScores {
  /** By its own names, aliases and kinds. */
  own: Float32Array;
  /** By the names of its carriers and targets. */
  related: Float32Array;
  /** How well each answers for the things that point to it. */
  lent: Float32Array;
  /** The word starts the name of a mission, a host or a target. */
  isProperName: boolean;
}

/** Words that start with this many of the same letters are kin: "seismic" and "seismometer". */
const KIN_LETTERS = 5;
const KIN_WEIGHT = 4;
const CARRIER_TEXT_WEIGHT = 2;

function best(values: Float32Array, places: number[] | undefined): number {
  let highest = 0;
  if (places) for (const place of places) highest = Math.max(highest, values[place] ?? 0);
  return highest;
}

function relatedScores(things: Thing[], lent: Float32Array): Float32Array {
  const related = new Float32Array(things.length);
  if (!things.some(({ uses }, place) => uses && lent[place])) return related;
  const byTargets = related.map((_, place) => best(lent, things[place]?.distant));
  things.forEach(({ carriers, inherits }, place) => {
    const distant = Math.max(byTargets[place] ?? 0, inherits ? best(byTargets, carriers) : 0);
    related[place] = Math.max(WEIGHTS.carrier * best(lent, carriers), WEIGHTS.distant * distant);
  });
  return related;
}

export function scoreThings(things: Thing[], forms: Forms): ThingScores {
  const own = new Float32Array(things.length);
  const lent = new Float32Array(things.length);
  things.forEach(({ words, aliases, kinds }, place) => {
    const inName = forms.fitIn(words);
    // Letters that happen to be initials are no word, and have no other forms.
    const inAlias = Math.floor(forms.fitIn(aliases));
    lent[place] = Math.max(inName, inAlias);
    own[place] = Math.max(
      WEIGHTS.keywords * inName,
      WEIGHTS.alias * inAlias,
      WEIGHTS.type * forms.fitIn(kinds),
    );
  });
  const startsName = (name: string): boolean => `${name} `.startsWith(`${forms.word} `);
  const isProperName = things.some(
    ({ uses, names }, place) => uses && lent[place] && names?.some(startsName),
  );
  return { own, related: relatedScores(things, lent), lent, isProperName };
}

/**
 * Signs that a thing has to do with a word that it lacks: it has a kindred word, or its carrier's
 * label has the word. They only order partial matches.
 */
export function hintsFor(things: Thing[], word: string, ofProducts: Float32Array): Float32Array {
  const start = word.length >= KIN_LETTERS ? ` ${word.slice(0, KIN_LETTERS)}` : undefined;
  const inLabel = Float32Array.from(things, ({ product = -1 }) =>
    Math.sign(ofProducts[product] ?? 0),
  );
  return Float32Array.from(things, ({ words, kinds, carriers }) =>
    start && ` ${words} ${kinds}`.includes(start)
      ? KIN_WEIGHT
      : CARRIER_TEXT_WEIGHT * best(inLabel, carriers),
  );
}
