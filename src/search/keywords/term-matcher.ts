import { findInDocuments, productsOf, type DocumentHit } from '../documents/find-in-documents.ts';
import { overlapping } from '../engine/time-range.ts';
import type { PassageTable } from '../store/format.ts';
import type { Store } from '../store/store.ts';
import type { AttributeSearch, TextValueAnswer } from './attribute-search.ts';
import { Forms } from './forms.ts';
import { scoreLiftedPhrase, scoreNameWord } from './match-numbers.ts';
import type { PassageHits, PassageIndex } from './passage-index.ts';
import type { Term, Tokenise } from './query.ts';
import { scorePassages, WEIGHTS } from './score-passages.ts';
import { scoreThings, type ThingScores } from './score-things.ts';
import { either, raise, tally, type Scores } from './scores.ts';
import type { ThingTable } from './things-table.ts';
import { hasDigit, searchWords, wordsOf } from './words.ts';

/** Where a word or a phrase was found. */
export interface Found {
  forms: Forms[];
  passages: PassageHits;
  documents: DocumentHit[];
  values: TextValueAnswer | undefined;
  scores: Scores;
}

export interface TermMatch extends Found {
  things: ThingScores | undefined;
  /** How many products have it themselves, and the best score of any. */
  count: number;
  best: number;
}

export interface MatcherOptions {
  attributes?: AttributeSearch | undefined;
  /** Words that a larger whole has, so that they are not taken as the start of others. */
  wholeWords?: ReadonlySet<string> | undefined;
}

const COVERS_DATE = 2;
/** A PDF that has a word this often is about it. */
const OFTEN = 10;
const NO_THINGS: ThingTable = { things: [], thingOf: [] };

function addDocuments(scores: Scores, documents: DocumentHit[]): void {
  for (const hit of documents) {
    let count = 0;
    let fit = 0;
    for (const page of hit.pages.values()) {
      count += page.count;
      fit = Math.max(fit, page.fit);
    }
    // A long text has some form of most words, so the form that was typed counts for more.
    const score = WEIGHTS.document * fit ** 4 * (0.6 + (0.4 * count) / (count + OFTEN));
    for (const product of productsOf(hit)) scores[product] = Math.max(scores[product] ?? 0, score);
  }
}

/** Finds the terms of one query in every table of a site, and each term only once. */
export class TermMatcher {
  readonly store: Store;
  readonly index: PassageIndex;
  /** Format 1 has no things, vocabulary or PDFs, and keeps the padding of numbers. */
  readonly hasThings: boolean;
  readonly tokenise: Tokenise;
  private readonly options: MatcherOptions;
  private readonly matches = new Map<string, Promise<TermMatch>>();

  constructor(store: Store, index: PassageIndex, options: MatcherOptions) {
    this.store = store;
    this.index = index;
    this.options = options;
    this.hasThings = store.manifest.format >= 2;
    this.tokenise = this.hasThings ? searchWords : wordsOf;
  }

  async things(): Promise<ThingTable> {
    return this.hasThings ? this.store.table<ThingTable>('things') : NO_THINGS;
  }

  match(term: Term): Promise<TermMatch> {
    const key = `${term.isLiteral} ${term.isPhrase ? term.text : term.words.join()}`;
    const match =
      this.matches.get(key) ?? (term.isPhrase ? this.matchPhrase(term) : this.matchWord(term));
    this.matches.set(key, match);
    return match;
  }

  /** Searches the passages, the PDFs and the attributes for words that stand together. */
  async find(forms: Forms[], inPassages: Promise<PassageHits>): Promise<Found> {
    const [table, passages, documents, values] = await Promise.all([
      this.store.table<PassageTable>('passages'),
      inPassages,
      this.hasThings ? findInDocuments(this.store, forms) : [],
      this.options.attributes?.textValues(forms.map(({ word }) => word)),
    ]);
    const scores = scorePassages(table, passages);
    addDocuments(scores, documents);
    if (values) either(scores, values.holds, WEIGHTS.attribute);
    return { forms, passages, documents, values, scores };
  }

  findPhrase(words: string[]): Promise<Found> {
    return this.find(
      words.map((word) => new Forms(word)),
      this.index.phrase(words),
    );
  }

  private async matchPhrase(term: Term): Promise<TermMatch> {
    const { store, index, tokenise } = this;
    const [word = '', ...more] = term.words;
    const [found, inNames, covering] = await Promise.all([
      this.findPhrase(term.words),
      more.length === 0
        ? scoreNameWord(store, word, true)
        : hasDigit(term.text) && scoreLiftedPhrase(store, index, term.text, tokenise),
      term.period && overlapping(store, term.period),
    ]);
    if (inNames) either(found.scores, inNames);
    if (covering) either(found.scores, covering, COVERS_DATE);
    return { ...found, ...tally(found.scores), things: undefined };
  }

  private async matchWord({ words: [word = ''], isLiteral }: Term): Promise<TermMatch> {
    const [whole, inNames, { things, thingOf }] = await Promise.all([
      this.find([new Forms(word)], this.index.word(word)),
      scoreNameWord(this.store, word, false),
      this.things(),
    ]);
    // A word that no text has is taken as the start of a longer one.
    const isStart =
      word.length >= 3 && !this.options.wholeWords?.has(word) && tally(whole.scores).count === 0;
    const found = isStart
      ? await this.find([new Forms(word, true)], this.index.completions(word))
      : whole;
    const { scores, forms } = found;
    either(scores, inNames);
    const ofThings = scoreThings(things, forms[0] as Forms);
    raise(scores, ofThings.own, thingOf);
    const own = tally(scores);
    if (!isLiteral) raise(scores, ofThings.related, thingOf);
    const { count, best } = own.count > 0 ? own : tally(scores);
    return { ...found, count, best, things: ofThings };
  }
}
