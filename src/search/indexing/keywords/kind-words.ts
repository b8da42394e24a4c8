import { append } from '../../../collections.ts';
import { SMALL_WORDS } from '../../keywords/small-words.ts';
import { hasDigit, wordsOf } from '../../keywords/words.ts';

// Labels give a kind in the standard's terms, such as "Imager" or "Satellite". People say "camera"
// and "moon", and so do an archive's own titles and prose, from which these functions learn.

/** A thing's types, with some words that go with it. */
export interface Example {
  types: string[];
  words: string[];
}

const FEWEST_EXAMPLES = 4;

/** The words that mostly go with one type, and with at least this share of the things of that type. */
function typicalWords(examples: Example[], share: number): Map<string, string[]> {
  const typeCounts = new Map<string, number>();
  const usesOfWord = new Map<string, string[][]>();
  for (const { types, words } of examples) {
    for (const type of types) typeCounts.set(type, (typeCounts.get(type) ?? 0) + 1);
    for (const word of new Set(words)) append(usesOfWord, word, types);
  }
  const learnt = new Map<string, string[]>();
  for (const [word, uses] of usesOfWord) {
    if (word.length < 4 || hasDigit(word) || SMALL_WORDS.has(word)) continue;
    for (const type of new Set(uses.flat())) {
      const together = uses.filter((types) => types.includes(type)).length;
      const fewest = Math.max(FEWEST_EXAMPLES, share * (typeCounts.get(type) ?? 0));
      if (together >= fewest && together > uses.length / 2) append(learnt, type, word);
    }
  }
  return learnt;
}

/** Where most instruments that are called a camera are of type Imager, an imager is a camera. */
export const learnFromNames = (instruments: Example[]): Map<string, string[]> =>
  typicalWords(instruments, 0.45);

/** Where prose has "the moon Io" and "its moon Titan", a satellite is a moon. */
export function learnFromProse(targets: Example[], texts: string[]): Map<string, string[]> {
  const byName = new Map<string, Example>();
  for (const { types, words } of targets) {
    const example = { types, words: [] };
    for (const name of words) byName.set(name, example);
  }
  const apposition = /(?:\b(?:[Tt]he|its)|['’]s) (?:\p{L}+ )?(\p{Ll}+),? (\p{Lu}\p{Ll}+)/gu;
  for (const text of byName.size >= FEWEST_EXAMPLES ? texts : []) {
    for (const [, noun = '', name = ''] of text.matchAll(apposition)) {
      byName.get(wordsOf(name).join())?.words.push(noun);
    }
  }
  return typicalWords([...new Set(byName.values())], 0);
}
