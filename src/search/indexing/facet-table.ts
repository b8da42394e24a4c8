import { countingParents } from '../../catalogue/hierarchy.ts';
import {
  isBundle,
  isCollection,
  isContainer,
  isLatest,
  type Catalogue,
  type Product,
  type Subject,
} from '../../catalogue/model.ts';
import { compareText, lastField } from '../../pds4/identifiers.ts';
import { FACET_NAMES, type Facet, type FacetTable, type Standing } from '../store/format.ts';
import { toStoredEntry, type FacetEntry } from '../store/facet-table.ts';
import { fold } from '../keywords/words.ts';
import { describeClass } from '../../vocabulary/product-classes.ts';
import type { Pace } from './pace.ts';

function standingOf(product: Product): Standing {
  if (isContainer(product)) return isBundle(product) ? 'bundle' : 'collection';
  if (product.class === 'Product_Document') return 'document';
  return product.class === 'Product_Context' ? 'context' : 'basic';
}

const fileTypeOf = (name: string): string =>
  /\.([a-z0-9]{1,10})$/i.exec(name)?.[1]?.toLowerCase() ?? 'none';

const plainEntry = (value: string, label: string): FacetEntry => ({ value, label, spellings: [] });

function containerEntry({ versions, lid }: Product): FacetEntry {
  return plainEntry(lid.toLowerCase(), versions.at(-1)?.title || lastField(lid));
}

/** A subject goes by its name, unless another of its kind has that too. */
function subjectEntries(catalogue: Catalogue): Map<Subject | undefined, FacetEntry> {
  const subjects = [...new Set(catalogue.subjects.values())];
  const keyOf = ({ kind, name }: Subject): string => `${kind} ${fold(name)}`;
  const uses = new Map<string, number>();
  for (const key of subjects.map(keyOf)) uses.set(key, (uses.get(key) ?? 0) + 1);
  return new Map(
    subjects.map((subject) => {
      const { name, lid, otherNames } = subject;
      const value = name && uses.get(keyOf(subject)) === 1 ? name : lid || name;
      const spellings = lid ? [lid, ...otherNames] : otherNames;
      return [subject, { value, label: name || lastField(lid), spellings }];
    }),
  );
}

function entriesOf(
  product: Product,
  subjectEntry: (mention: Product['mentions'][number]) => FacetEntry | undefined,
): Record<Facet, FacetEntry[]> {
  const parents = countingParents(product);
  const above = parents.concat(parents.flatMap(countingParents));
  const mentioned = (kind: Subject['kind']): FacetEntry[] =>
    product.mentions
      .filter((mention) => mention.kind === kind)
      .map(subjectEntry)
      .filter((entry) => entry !== undefined);
  return {
    bundle: above.filter(isBundle).map(containerEntry),
    collection: above.filter(isCollection).map(containerEntry),
    class: [plainEntry(product.class, describeClass(product.class).name)],
    level: product.levels.map((level) => plainEntry(level, level)),
    investigation: mentioned('investigation'),
    instrument: mentioned('instrument'),
    target: mentioned('target'),
    filetype: product.files
      .map(({ name }) => fileTypeOf(name))
      .map((type) => plainEntry(type, type === 'none' ? 'No extension' : type.toUpperCase())),
  };
}

/** Two collections may have one title, and two missions each a "Camera". */
function tellApart(entries: FacetEntry[]): FacetEntry[] {
  const uses = new Map<string, number>();
  for (const { label } of entries) uses.set(label, (uses.get(label) ?? 0) + 1);
  return entries.map((entry) => {
    const lidEnd = entry.value.split(':').slice(-2).join(':');
    return uses.get(entry.label) === 1 ? entry : { ...entry, label: `${entry.label} (${lidEnd})` };
  });
}

export async function facetTable(catalogue: Catalogue, pace: Pace): Promise<FacetTable> {
  const subjects = subjectEntries(catalogue);
  const known = FACET_NAMES.map(() => ({
    numbers: new Map<string, number>(),
    entries: [] as FacetEntry[],
  }));
  const profiles: FacetTable['profiles'] = [];
  const addProfile = (product: Product): number => {
    const own = entriesOf(product, (mention) => subjects.get(catalogue.subjects.get(mention)));
    const values = known.map(({ numbers, entries }, f) => {
      const found = own[FACET_NAMES[f] as Facet].map((entry) => {
        const key = fold(entry.value);
        if (!numbers.has(key)) numbers.set(key, entries.push(entry) - 1);
        return numbers.get(key) ?? 0;
      });
      return [...new Set(found)];
    });
    return profiles.push({ values, latest: isLatest(product), standing: standingOf(product) }) - 1;
  };

  // Siblings share their list of mentions, so its number stands for all that it holds.
  const mentionLists = new Map<Product['mentions'], number>();
  const byKey = new Map<string, number>();
  const profileOf: number[] = [];
  await pace.each(catalogue.products, (product) => {
    if (!mentionLists.has(product.mentions)) mentionLists.set(product.mentions, mentionLists.size);
    const key = [
      countingParents(product).map(({ index }) => index),
      product.class,
      product.levels,
      mentionLists.get(product.mentions),
      product.files.map(({ name }) => fileTypeOf(name)).sort(compareText),
      isLatest(product),
    ].join('\n');
    if (!byKey.has(key)) byKey.set(key, addProfile(product));
    profileOf.push(byKey.get(key) ?? 0);
  });
  const values = FACET_NAMES.map((facet, f) => [
    facet,
    tellApart(known[f]?.entries ?? []).map(toStoredEntry),
  ]);
  return { values: Object.fromEntries(values) as FacetTable['values'], profiles, profileOf };
}
