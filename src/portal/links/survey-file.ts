import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { lidPrefix } from '../../pds4/identifiers.ts';
import { writeWhole } from '../run/files.ts';
import { siteWork, type Plan } from '../run/plan.ts';

// A survey tells the other sites what one site holds, and what it names but lacks. Both lists are
// sorted by LID and stored in blocks, so that a site reads only the few blocks that concern it.
// The file is the blocks, then its index, then the length of that.

/** What a link to a product needs. */
export interface Surveyed {
  lid: string;
  vid: string;
  title: string;
  class: string;
  start: string;
  /** It has a page of its own even in a packed site. */
  isPlain: boolean;
}

export interface Holding extends Surveyed {
  /** The path of its label. */
  label: string;
}

/** The products of a site that name one absent identifier in one way. */
export interface Want {
  lid: string;
  vid: string | undefined;
  kind: 'reference' | 'member' | 'mention';
  /** The reference type. */
  type: string;
  count: number;
  /** All of them, unless the site has a list of them at `more`. */
  first: Surveyed[];
  more: string | undefined;
}

interface Lists {
  holdings: Holding;
  wants: Want;
}

/** Its LIDs, in lower case, all start with one bundle's. */
export interface Block {
  first: string;
  last: string;
  offset: number;
  length: number;
}

export interface SurveyFacts {
  /** Of the files and settings that it was made from. */
  fingerprint: string;
  title: string;
  /** In lower case. */
  bundles: string[];
  containers: string[];
}

type SurveyIndex = SurveyFacts & { version: string } & Record<keyof Lists, Block[]>;

const ENTRIES_PER_BLOCK = 2000;
const LENGTH_DIGITS = 12;
/** Other releases' surveys are discarded, like any cache. */
const VERSION_TAG = 'survey 1';

const surveyFile = (plan: Plan, name: string): string => join(siteWork(plan, name), 'survey');

function* inBlocks<Entry extends { lid: string }>(entries: Iterable<Entry>): Generator<Entry[]> {
  let block: Entry[] = [];
  let blockBundle = '';
  for (const entry of entries) {
    const bundle = lidPrefix(entry.lid, 4).toLowerCase();
    if (block.length === ENTRIES_PER_BLOCK || (block.length > 0 && bundle !== blockBundle)) {
      yield block;
      block = [];
    }
    blockBundle = bundle;
    block.push(entry);
  }
  if (block.length > 0) yield block;
}

/** Both lists must be sorted by LID in lower case. */
export function writeSurvey(
  plan: Plan,
  name: string,
  facts: SurveyFacts,
  lists: { holdings: Iterable<Holding>; wants: Iterable<Want> },
): void {
  writeWhole(surveyFile(plan, name), (write) => {
    let offset = 0;
    const writeBlock = (entries: { lid: string }[]): Block => {
      const text = JSON.stringify(entries);
      const length = Buffer.byteLength(text);
      write(text);
      offset += length;
      const [first = '', last = ''] = [entries[0], entries.at(-1)].map((entry) =>
        entry?.lid.toLowerCase(),
      );
      return { first, last, offset: offset - length, length };
    };
    const index: SurveyIndex = {
      ...facts,
      version: VERSION_TAG,
      holdings: Array.from(inBlocks(lists.holdings), writeBlock),
      wants: Array.from(inBlocks(lists.wants), writeBlock),
    };
    const text = JSON.stringify(index);
    write(text + String(Buffer.byteLength(text)).padStart(LENGTH_DIGITS));
  });
}

function withFile<Result>(path: string, use: (descriptor: number) => Result): Result {
  const descriptor = openSync(path, 'r');
  try {
    return use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function readJson<Value>(descriptor: number, offset: number, length: number): Value {
  const bytes = Buffer.alloc(length);
  readSync(descriptor, bytes, 0, length, Math.max(0, offset));
  return JSON.parse(bytes.toString()) as Value;
}

/** One site's survey, with only its index in memory. */
export class Survey {
  readonly name: string;
  readonly index: SurveyIndex;
  private readonly path: string;

  private constructor(name: string, path: string, index: SurveyIndex) {
    this.name = name;
    this.path = path;
    this.index = index;
  }

  /** `undefined` if the site has none that is whole. */
  static open(plan: Plan, name: string): Survey | undefined {
    const path = surveyFile(plan, name);
    try {
      const index = withFile(path, (descriptor) => {
        const end = fstatSync(descriptor).size - LENGTH_DIGITS;
        const length = readJson<number>(descriptor, end, LENGTH_DIGITS);
        return readJson<SurveyIndex>(descriptor, end - length, Math.min(length, end));
      });
      return index.version === VERSION_TAG ? new Survey(name, path, index) : undefined;
    } catch (error) {
      const { code, syscall } = error as NodeJS.ErrnoException;
      if (syscall && code !== 'ENOENT') throw error;
      return undefined;
    }
  }

  /** The entries of those blocks of a list that may matter. */
  *entries<List extends keyof Lists>(
    list: List,
    matters: (block: Block) => boolean = () => true,
  ): Generator<Lists[List]> {
    for (const { offset, length } of this.index[list].filter(matters))
      yield* withFile(this.path, (descriptor) =>
        readJson<Lists[List][]>(descriptor, offset, length),
      );
  }
}
