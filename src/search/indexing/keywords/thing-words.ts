import { SMALL_WORDS } from '../../keywords/small-words.ts';
import { searchWords } from '../../keywords/words.ts';
import { ROLES, type Named } from './named.ts';

export interface ThingWords {
  /** Every name in words, whole and in its parts. */
  names: string[][];
  all: Set<string>;
  kinds: Set<string>;
}

const hasDigit = (word: string): boolean => /\d/.test(word);

/** "Mars Odyssey (ODY): Orbiter" is also called by each of its parts. */
function partsOf(name: string): string[] {
  if (!/[(:/]/.test(name)) return [name];
  const outside = name.replace(/\([^()]*\)/g, ' ');
  const inside = name.match(/(?<=\()[^()]*(?=\))/g) ?? [];
  return [outside, ...inside, ...outside.split(/[:/]/)];
}

export function wordsOfThing(thing: Named): ThingWords {
  const names = [...new Set(thing.names.flatMap(partsOf))].map(searchWords);
  // People call 4 Vesta by its name alone.
  if (thing.role === 'target') {
    for (const name of [...names]) {
      const rest = name.slice(1);
      if (hasDigit(name[0] ?? '') && !hasDigit(rest[0] ?? '0')) names.push(rest);
    }
  }
  return { names, all: new Set(names.flat()), kinds: new Set(thing.kinds.flatMap(searchWords)) };
}

/** A letter at the end tells twins apart, as in "Camera A". */
const isFiller = (word: string, at: number, name: string[]): boolean =>
  SMALL_WORDS.has(word) && !(word.length === 1 && at === name.length - 1);

/**
 * The words of each name that stand for the thing itself. In "The Dawn Spacecraft" that is "dawn",
 * and in "Framing Camera for Dawn" it is not.
 */
export function ownNames(thing: Named, wordsOf: (thing: Named) => ThingWords): string[] {
  const { names, kinds } = wordsOf(thing);
  const isEquipment = thing.role !== undefined && ROLES.indexOf(thing.role) < 2;
  const lenders = isEquipment ? [...thing.carriers].map(wordsOf) : [];
  // An instrument's kind is the heart of its name, and a spacecraft's is not.
  const isOwn = (word: string): boolean =>
    isEquipment
      ? word !== thing.role && !lenders.some(({ all }) => all.has(word))
      : !kinds.has(word);
  const own = names.map((name) => {
    const words = name.filter((word, at) => !isFiller(word, at, name) && isOwn(word));
    return [...new Set(words)].join(' ');
  });
  return [...new Set(own)].filter(Boolean);
}

/** "Hubble Space Telescope" gives "hst", with and without a last word that tells its kind. */
export function initialsOf({ names, kinds }: ThingWords): string[] {
  return names.flatMap((name) => {
    const words = name.filter((word) => !SMALL_WORDS.has(word));
    if (words.length > 6 || words.some(hasDigit)) return [];
    const initials = words.map((word) => word[0]).join('');
    const shorter = kinds.has(words.at(-1) ?? '') ? initials.slice(0, -1) : '';
    return [initials, shorter].filter(({ length }) => length >= 3);
  });
}
