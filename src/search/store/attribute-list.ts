import type { AttributeInfo } from '../../attributes/info.ts';
import type { KnownStep } from '../../attributes/names.ts';
import type { Store } from './store.ts';

export const ATTRIBUTE_LIST = 'attributes/list';
export const VALUE_WORDS = 'attributes/words';
export const columnFile = (block: number, file: number): string => `attributes/${block}/${file}`;

/** A run of products whose columns are stored together. */
export interface ColumnBlock {
  /** The number of its first product. */
  start: number;
  /** For each of its files, the attributes whose columns are in it. */
  files: number[][];
}

export interface AttributeList {
  attributes: AttributeInfo[];
  blocks: ColumnBlock[];
}

/** The steps of an attribute follow from its path and the dictionaries of the prefixes there. */
interface StoredAttributeList {
  attributes: Omit<AttributeInfo, 'steps'>[];
  dictionaries: Omit<KnownStep, 'name'>[];
  blocks: ColumnBlock[];
}

export function toStoredList({ attributes, blocks }: AttributeList): StoredAttributeList {
  const dictionaries = new Map<string, Omit<KnownStep, 'name'>>();
  const stored = attributes.map(({ steps, ...rest }) => {
    for (const { namespace, prefix, otherPrefixes } of steps) {
      dictionaries.set(prefix, { namespace, prefix, otherPrefixes });
    }
    return rest;
  });
  return { attributes: stored, dictionaries: [...dictionaries.values()], blocks };
}

/** It is empty for a site in format 1. */
export async function readAttributeList(store: Store): Promise<AttributeList> {
  if (!store.manifest.attributes) return { attributes: [], blocks: [] };
  const stored = await store.table<StoredAttributeList>(ATTRIBUTE_LIST);
  const dictionaries = new Map(stored.dictionaries.map((one) => [one.prefix, one]));
  const stepOf = (written: string): KnownStep => {
    const colon = written.indexOf(':');
    const prefix = written.slice(0, Math.max(0, colon));
    return { namespace: '', prefix, ...dictionaries.get(prefix), name: written.slice(colon + 1) };
  };
  const attributes = stored.attributes.map((attribute) => ({
    ...attribute,
    steps: attribute.path.split('/').map(stepOf),
  }));
  return { attributes, blocks: stored.blocks };
}
