import type { Thing } from '../../keywords/things-table.ts';
import { searchWords } from '../../keywords/words.ts';
import type { Pace } from '../pace.ts';
import { Abbreviations } from './abbreviations.ts';
import { learnFromNames, learnFromProse, type Example } from './kind-words.ts';
import type { Named, Role } from './named.ts';
import { initialsOf, ownNames, wordsOfThing, type ThingWords } from './thing-words.ts';

const joined = (words: Iterable<string>): string => [...new Set(words)].join(' ');
const typesOf = (thing: Named): string[] =>
  thing.kinds.slice(1).map((kind) => searchWords(kind).join(' '));

/** The stored form of these things, followed by that of the things which they point to. */
export async function storedThings(
  ofProducts: Named[],
  texts: string[],
  pace: Pace,
): Promise<Thing[]> {
  const abbreviations = new Abbreviations();
  await pace.each(texts, (text) => abbreviations.learn(text));
  const all = [...ofProducts];
  const places = new Map(all.map((thing, place) => [thing, place]));
  const uses = new Map<Named, number>();
  for (const thing of ofProducts) {
    for (const other of [...thing.carriers, ...thing.distant]) {
      if (!places.has(other)) places.set(other, all.push(other) - 1);
      uses.set(other, (uses.get(other) ?? 0) + 1);
    }
  }
  const words = new Map<Named, ThingWords>();
  await pace.each(all, (thing) => words.set(thing, wordsOfThing(thing)));
  const wordsOf = (thing: Named): ThingWords => words.get(thing) ?? wordsOfThing(thing);
  const examples = (role: Role, wordsIn: (names: string[]) => string[]): Example[] =>
    all
      .filter((thing) => thing.role === role && thing.product)
      .map((thing) => ({ types: typesOf(thing), words: wordsIn(ownNames(thing, wordsOf)) }));
  const kindWords = new Map([
    ...learnFromNames(examples('instrument', (names) => names.flatMap(searchWords))),
    ...learnFromProse(
      examples('target', (names) => names),
      texts,
    ),
  ]);
  const placesOf = (things: Set<Named>): number[] =>
    [...things].flatMap((thing) => places.get(thing) ?? []).sort((a, b) => a - b);

  const stored: Thing[] = [];
  await pace.each(all, (thing) => {
    const own = wordsOf(thing);
    const isSubject = thing.role !== undefined || uses.has(thing);
    const aliases = own.names.flatMap((name) => abbreviations.otherFormsOf(name));
    // A target's name is a proper name, whatever else its letters stand for.
    const others = thing.role === 'target' ? [] : aliases.concat(isSubject ? initialsOf(own) : []);
    const fields: Thing = {
      names: ownNames(thing, wordsOf),
      words: joined(own.all),
      aliases: joined(others.filter((word) => !own.all.has(word))),
      kinds: joined([...own.kinds, ...typesOf(thing).flatMap((type) => kindWords.get(type) ?? [])]),
      carriers: placesOf(thing.carriers),
      distant: placesOf(thing.distant),
    };
    const entry: Thing = Object.fromEntries(
      Object.entries(fields).filter(([, { length }]) => length > 0),
    );
    if (thing.role && thing.carriers.size > 0) entry.inherits = true;
    if (uses.has(thing)) {
      Object.assign(entry, {
        uses: uses.get(thing),
        label: thing.label,
        product: thing.product?.index,
      });
    }
    stored.push(entry);
  });
  return stored;
}
