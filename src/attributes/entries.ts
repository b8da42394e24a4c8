import { append } from '../collections.ts';
import { compareText } from '../pds4/identifiers.ts';
import { namesItsClass, type Attribute, type Slot } from './model.ts';

const NONE: readonly string[] = [];

/** One class around a slot. */
interface Holder {
  /** The same for every class with this path. */
  classKey: string;
  /** The same for the siblings of one list. */
  listKey: string;
  /** Tells it from every other class in the label. */
  ownKey: string;
  isRepeat: boolean;
}

const knownHolders = new WeakMap<Slot, Holder[]>();

function holdersOf(slot: Slot): Holder[] {
  const known = knownHolders.get(slot);
  if (known) return known;
  let [classKey, ownKey] = ['', ''];
  const ordinals = slot.place.split('.').slice(0, -1);
  const holders = ordinals.map((ordinal, depth) => {
    const step = slot.attribute.steps[depth];
    classKey += `/${step?.name}`;
    const listKey = `${ownKey}/${step?.name}`;
    ownKey = `${listKey} ${ordinal}`;
    return { classKey, listKey, ownKey, isRepeat: ordinal !== '0' };
  });
  knownHolders.set(slot, holders);
  return holders;
}

/** The classes that stand more than once in one parent. */
function repeatedClasses(slots: Iterable<Slot>): Set<string> {
  const repeated = new Set<string>();
  for (const slot of slots) {
    if (!/[1-9]/.test(slot.place)) continue;
    for (const { classKey, isRepeat } of holdersOf(slot)) if (isRepeat) repeated.add(classKey);
  }
  return repeated;
}

/** A class that repeats in this share of the labels that have it is a list in all of them. */
const LIST_SHARE = 0.2;

/**
 * The classes that are lists throughout an archive, from the number of labels with each slot. A
 * label with only a SITE then still shows it by name, but the odd label that spans two mission
 * phases does not turn every other label's values into entries.
 */
export function usualLists(labelCounts: ReadonlyMap<Slot, number>): Set<string> {
  const [firsts, repeats] = [new Map<string, number>(), new Map<string, number>()];
  for (const [slot, count] of labelCounts) {
    for (const { classKey, isRepeat } of holdersOf(slot)) {
      const counts = isRepeat ? repeats : firsts;
      counts.set(classKey, Math.max(count, counts.get(classKey) ?? 0));
    }
  }
  const usual = [...repeats].filter(([key, count]) => count >= (firsts.get(key) ?? 0) * LIST_SHARE);
  return new Set(usual.map(([key]) => key));
}

const rank = ({ name }: Attribute): number => (name === 'name' ? 0 : /_id$/i.test(name) ? 2 : 1);

/** A child that names a repeated class. */
interface Namer {
  at: number;
  attribute: Attribute;
  ownKey: string;
}

/** Gives each value of labels of one form the names of the repeated classes that hold it. */
export class EntryNames {
  private readonly slots: readonly Slot[];
  /** For each list, its naming children, grouped by attribute and with the likeliest first. */
  private readonly lists: Namer[][][];
  private readonly positions: number[];
  private last: { names: string; entries: (readonly string[])[] } | undefined;

  /** `alwaysLists` holds the classes that count as repeated even where they stand alone. */
  constructor(slots: readonly Slot[], alwaysLists: ReadonlySet<string> = new Set()) {
    this.slots = slots;
    const repeated = repeatedClasses(slots);
    const lists = new Map<string, Namer[]>();
    slots.forEach((slot, at) => {
      const { attribute } = slot;
      const holder = namesItsClass(attribute.name) && holdersOf(slot).at(-1);
      if (holder && (repeated.has(holder.classKey) || alwaysLists.has(holder.classKey))) {
        append(lists, holder.listKey, { at, attribute, ownKey: holder.ownKey });
      }
    });
    this.positions = [...lists.values()].flat().map(({ at }) => at);
    this.lists = [...lists.values()].map((namers) => {
      const byName = new Map<string, Namer[]>();
      namers.sort(
        ({ attribute: a }, { attribute: b }) => rank(a) - rank(b) || compareText(a.name, b.name),
      );
      for (const namer of namers) append(byName, namer.attribute.name, namer);
      return [...byName.values()];
    });
  }

  /** The entries of each slot, or `undefined` where the form has no named list. */
  of(textAt: (slot: number) => string): (readonly string[])[] | undefined {
    if (this.lists.length === 0) return undefined;
    const names = this.positions.map(textAt).join('\n');
    if (this.last?.names !== names) this.last = { names, entries: this.resolve(textAt) };
    return this.last.entries;
  }

  private resolve(textAt: (slot: number) => string): (readonly string[])[] {
    const chosen = new Map<string, number>();
    const variety = (namers: Namer[]): number => new Set(namers.map(({ at }) => textAt(at))).size;
    for (const candidates of this.lists) {
      // The child that tells most siblings apart names them. The others name those that lack it.
      for (const { ownKey, at } of candidates.toSorted((a, b) => variety(b) - variety(a)).flat()) {
        if (textAt(at) && !chosen.has(ownKey)) chosen.set(ownKey, at);
      }
    }
    return this.slots.map((slot, own) => {
      const namers = holdersOf(slot).flatMap(({ ownKey }) => chosen.get(ownKey) ?? []);
      const names = namers.filter((at) => at !== own).map(textAt);
      return names.length > 0 ? names : NONE;
    });
  }
}
