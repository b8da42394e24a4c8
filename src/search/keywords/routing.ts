import { joins, numerals, slippedSplits, slips, splits } from './edits.ts';
import { Forms } from './forms.ts';
import { neededTerms, parseTerms } from './query.ts';
import type { Vocabulary } from './vocabulary.ts';

/** A site can only match a word if it has this key or, with `asPrefix`, one that starts with it. */
export interface RoutingKey {
  key: string;
  asPrefix: boolean;
}

function keyOf(word: string): RoutingKey {
  return { key: new Forms(word).prefix, asPrefix: word.length > 2 };
}

/** The keys that a site needs, all of them, to match these words and phrases exactly. */
export function routingKeys(text: string): RoutingKey[] {
  const terms = neededTerms(parseTerms(text)).filter(({ period }) => !period);
  return terms.flatMap(({ words }) => words.map(keyOf));
}

/** The keys of the words that may replace these when their spelling is corrected. */
export function respellingKeys(text: string, vocabulary: Vocabulary): RoutingKey[] {
  const typed = parseTerms(text);
  const ofOneWord = neededTerms(typed)
    .filter(({ isLiteral }) => !isLiteral)
    .flatMap((term) => [
      ...splits(term, vocabulary),
      ...slippedSplits(term, vocabulary),
      ...slips(term, vocabulary, vocabulary.has(term.words.join())),
    ]);
  const edits = [...ofOneWord, ...joins(typed, vocabulary), ...numerals(typed)];
  return [...new Set(edits.flatMap(({ words }) => words))].map(keyOf);
}
