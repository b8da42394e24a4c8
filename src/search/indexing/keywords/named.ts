import type { Product } from '../../../catalogue/model.ts';
import { lastField } from '../../../pds4/identifiers.ts';
import { fillGaps, PART_SEPARATOR, type PassageKind } from '../../../pds4/passages.ts';
import { searchWords } from '../../keywords/words.ts';
import { definedIn } from './abbreviations.ts';

/** The kinds of context product, each carried by those that follow it. */
export const ROLES = ['instrument', 'telescope', 'platform', 'investigation', 'target'] as const;
export type Role = (typeof ROLES)[number];

/** A thing while the table is being made. */
export interface Named {
  label: string;
  /** As labels spell them. */
  names: string[];
  kinds: string[];
  /** Only for a context product, present or not. */
  role?: Role | undefined;
  product?: Product | undefined;
  carriers: Set<Named>;
  distant: Set<Named>;
}

const ROLE_OF_FIELD = new Map<string, Role>([
  ['instrument', 'instrument'],
  ['telescope', 'telescope'],
  ['instrument_host', 'platform'],
  ['facility', 'platform'],
  ['airborne', 'platform'],
  ['investigation', 'investigation'],
  ['target', 'target'],
]);

/** By the fields of a LID such as `urn:nasa:pds:context:target:planet.mars`. */
export function roleOf(lid: string): Role | undefined {
  const [collection = '', id] = lid.toLowerCase().split(':').slice(4);
  return id ? ROLE_OF_FIELD.get(collection) : undefined;
}

export function named(label: string, names: string[]): Named {
  return { label, names, kinds: [], carriers: new Set(), distant: new Set() };
}

/** What a context LID alone tells: `spacecraft.mro` is a spacecraft that is called MRO. */
export function namedByLid(lid: string): Named {
  const role = roleOf(lid);
  const parts = lastField(lid).split('.');
  const isEquipment = role === 'instrument' || role === 'telescope';
  const thing = named(lastField(lid), isEquipment ? parts : parts.slice(-1));
  if (role) thing.kinds.push(isEquipment || parts.length === 1 ? role : (parts[0] ?? ''));
  return { ...thing, role };
}

function partsOf({ passages, numbers }: Product, wanted: PassageKind): string[] {
  const at = passages.findIndex(({ kind }) => kind === wanted);
  const texts = passages.slice(0, at + 1).map(({ text }) => text);
  return fillGaps(texts, numbers)[at]?.split(PART_SEPARATOR) ?? [];
}

/** The long forms that a product's own description gives for the abbreviations in its names. */
function speltOut(product: Product, names: string[]): string[] {
  const words = new Set(names.flatMap(searchWords));
  return partsOf(product, 'description')
    .flatMap(definedIn)
    .flatMap(({ short, long }) => (words.has(short) ? [long] : []));
}

export function namedProduct(product: Product): Named {
  const { title, lid, aliases = [] } = product;
  const isContext = product.class === 'Product_Context';
  const thing = isContext ? namedByLid(lid) : named(lid, [lastField(lid)]);
  const names = [title, ...thing.names].concat(
    aliases.filter((alias) => !alias.includes('10.')),
    isContext ? partsOf(product, 'keywords') : [],
  );
  return {
    ...thing,
    label: title || thing.label,
    names: names.concat(speltOut(product, names)),
    kinds: thing.kinds.concat(partsOf(product, 'type')),
    product,
  };
}
