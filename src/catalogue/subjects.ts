import type { Mention } from '../pds4/context.ts';
import type { Footprint } from '../pds4/footprints.ts';
import { compareText, lastField } from '../pds4/identifiers.ts';
import { type Catalogue, type Product, type Subject } from './model.ts';
import { append } from '../collections.ts';

const nameKey = ({ kind, name }: Mention): string => `${kind} name ${name.toLowerCase()}`;

/** The commonest spelling; `Mars` rather than `MARS` however common that is. */
function bestNames(mentions: Mention[], uses: Map<Mention, number>): string[] {
  const byFolded = new Map<string, Mention[]>();
  for (const mention of mentions) append(byFolded, mention.name.toLowerCase(), mention);
  const total = (group: Mention[]): number => group.reduce((sum, m) => sum + (uses.get(m) ?? 0), 0);
  const isMixedCase = (name: string): number =>
    Number(/\p{Ll}/u.test(name) && /\p{Lu}/u.test(name));
  const spelling = (group: Mention[]): string =>
    group
      .map(({ name }) => name)
      .sort((a, b) => isMixedCase(b) - isMixedCase(a) || compareText(a, b))[0] ?? '';
  return [...byFolded.values()]
    .sort((a, b) => total(b) - total(a) || compareText(spelling(a), spelling(b)))
    .map(spelling);
}

/**
 * Mentions with one LID are one subject, and a mention without a LID joins the one with its name.
 * Targets of one name are one target even under two LIDs; two missions' "Camera" are not.
 */
export function groupSubjects(catalogue: Catalogue): void {
  const uses = new Map<Mention, number>();
  for (const { mentions } of catalogue.products) {
    for (const mention of mentions) uses.set(mention, (uses.get(mention) ?? 0) + 1);
  }
  const mentions = [...uses.keys()].sort(
    (a, b) =>
      Number(!a.lid) - Number(!b.lid) ||
      (uses.get(b) ?? 0) - (uses.get(a) ?? 0) ||
      compareText(a.lid, b.lid) ||
      compareText(a.name, b.name),
  );
  const groupOf = new Map<string, Mention[]>();
  const groups: Mention[][] = [];
  for (const mention of mentions) {
    const lidKey = `${mention.kind} lid ${mention.lid}`;
    const joinsByName = !mention.lid || mention.kind === 'target';
    let group = groupOf.get(lidKey) ?? (joinsByName ? groupOf.get(nameKey(mention)) : undefined);
    if (!group) groups.push((group = []));
    group.push(mention);
    if (mention.lid) groupOf.set(lidKey, group);
    if (!groupOf.has(nameKey(mention))) groupOf.set(nameKey(mention), group);
  }
  for (const group of groups) {
    const [name = '', ...otherNames] = bestNames(group, uses);
    const { kind, lid } = group[0] as Mention;
    const subject: Subject = { kind, name, lid, otherNames, products: [] };
    for (const mention of group) catalogue.subjects.set(mention, subject);
  }
  for (const product of catalogue.products) {
    for (const mention of product.mentions) {
      const products = catalogue.subjects.get(mention)?.products;
      if (products?.at(-1) !== product) products?.push(product);
    }
  }
}

const namesakes = new WeakMap<Catalogue['subjects'], Map<string, Subject[]>>();

/** A subject's name, with the end of its LID where another of its kind has that name too. */
export function subjectLabel({ subjects }: Pick<Catalogue, 'subjects'>, subject: Subject): string {
  let byName = namesakes.get(subjects);
  if (!byName) {
    byName = new Map();
    for (const one of new Set(subjects.values())) append(byName, nameKey(one), one);
    namesakes.set(subjects, byName);
  }
  const isShared = (byName.get(nameKey(subject))?.length ?? 0) > 1;
  return isShared && subject.lid ? `${subject.name} (${lastField(subject.lid)})` : subject.name;
}

/** The body that a footprint is on: the one that its geometry names, else the product's target. */
export function bodyOf(
  { subjects }: Pick<Catalogue, 'subjects'>,
  { mentions }: Pick<Product, 'mentions'>,
  { target }: Footprint,
): string {
  const targets = mentions.filter(({ kind }) => kind === 'target');
  // Geometry tends to leave out a small body's number: VESTA for (4) Vesta.
  const isNamed = ({ name }: Mention): boolean =>
    ` ${name.toLowerCase()}`.endsWith(` ${target?.toLowerCase()}`);
  const mention = target ? targets.find(isNamed) : targets[0];
  return (mention && subjects.get(mention)?.name) ?? target ?? '';
}
