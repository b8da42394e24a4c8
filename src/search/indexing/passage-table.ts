import { hash } from 'node:crypto';
import type { Product } from '../../catalogue/model.ts';
import { compareText } from '../../pds4/identifiers.ts';
import { GAP, PART_SEPARATOR, type Passage } from '../../pds4/passages.ts';
import type { PassageTable } from '../store/format.ts';
import { searchWords } from '../keywords/words.ts';
import type { Pace } from './pace.ts';

/**
 * A passage keeps its gaps where this many products share it. Rarer ones are indexed whole, which
 * ranks their numbers better, but only a small archive has the time for that.
 */
const sharedBy = (products: number): number => (products > 5000 ? 2 : 50);
/** In short passages. Pagefind's time and memory grow faster than an index does. */
const SHARD_SIZE = 10_000;
const SHORT_PASSAGE = 400;
const MOST_PIECES = 12;

export interface Passages {
  table: PassageTable;
  shards: Passage[][];
  /** For each product, the words missing from its passages. */
  lifted: string[];
  /** For each profile, the word before each of its gaps. */
  leads: string[][];
}

/** By hash, so that a new passage changes one shard and a rebuild keeps the others. */
function intoShards(passages: Passage[]): Passage[][] {
  const size = passages.reduce((sum, { text }) => sum + 1 + text.length / SHORT_PASSAGE, 0);
  const count = 2 ** Math.max(0, Math.ceil(Math.log2(size / SHARD_SIZE)));
  const shards = Array.from({ length: count }, (): Passage[] => []);
  for (const passage of passages) {
    const number = count > 1 ? parseInt(hash('md5', passage.text, 'hex').slice(0, 6), 16) : 0;
    shards[number % count]?.push(passage);
  }
  return shards.filter((shard) => shard.length > 0);
}

/** Siblings' comments are often one line of their own among several that they all have. */
function piecesOf(passage: Passage): Passage[] {
  const { kind, text } = passage;
  const parts =
    kind === 'comments' && text.length > SHORT_PASSAGE ? text.split(PART_SEPARATOR) : [];
  return parts.length > 1 && parts.length <= MOST_PIECES
    ? parts.map((part) => ({ kind, text: part }))
    : [passage];
}

function leadsOf({ text }: Passage): string[] {
  return text
    .split(GAP)
    .slice(0, -1)
    .map((before) => searchWords(before.slice(-100)).at(-1) ?? '');
}

/** Finds the distinct passages of an archive, and which of them each product has. */
export async function collectPassages(products: Product[], pace: Pace): Promise<Passages> {
  const uses = new Map<Passage, number>();
  await pace.each(products, ({ passages }) => {
    for (const passage of passages) uses.set(passage, (uses.get(passage) ?? 0) + 1);
  });

  const distinct: Passage[] = [];
  const numbers = new Map<string, number>();
  const numberOf = (passage: Passage): number => {
    const key = `${passage.kind} ${passage.text}`;
    if (!numbers.has(key)) numbers.set(key, distinct.push(passage) - 1);
    return numbers.get(key) ?? 0;
  };
  const shared = new Map<Passage, { number: number; leads: string[] }>();
  for (const [passage, count] of uses) {
    if (count < sharedBy(products.length)) continue;
    shared.set(passage, { number: numberOf(passage), leads: leadsOf(passage) });
  }

  const profiles: number[][] = [];
  const profileNumbers = new Map<string, number>();
  const profileOf: number[] = [];
  const lifted: string[] = [];
  const leads: string[][] = [];
  await pace.each(products, (product) => {
    const words = product.numbers.split(' ');
    const missing: string[] = [];
    const own: number[] = [];
    for (const passage of product.passages) {
      const template = shared.get(passage);
      if (template) {
        missing.push(...words.splice(0, template.leads.length));
        own.push(template.number);
      } else {
        const text = passage.text.replaceAll(GAP, () => words.shift() ?? '');
        own.push(...piecesOf({ kind: passage.kind, text }).map(numberOf));
      }
    }
    const key = own.join();
    if (!profileNumbers.has(key)) {
      profileNumbers.set(key, profiles.push(own) - 1);
      leads.push(product.passages.flatMap((passage) => shared.get(passage)?.leads ?? []));
    }
    profileOf.push(profileNumbers.get(key) ?? 0);
    const joined = missing.join(' ');
    lifted.push(joined === product.numbers ? product.numbers : joined);
  });

  const shards = intoShards(distinct);
  for (const shard of shards) {
    shard.sort((a, b) => compareText(a.kind, b.kind) || compareText(a.text, b.text));
    await pace.breathe();
  }
  const ordered = shards.flat();
  const places = new Map(ordered.map((passage, place) => [passage, place]));
  const placeOf = distinct.map((passage) => places.get(passage) ?? 0);
  const table: PassageTable = {
    kinds: ordered.map(({ kind }) => kind),
    gapped: ordered.flatMap(({ text }, place) => (text.includes(GAP) ? [place] : [])),
    profiles: profiles.map((own) => own.map((number) => placeOf[number] ?? 0)),
    profileOf,
  };
  return { table, shards, lifted, leads };
}
