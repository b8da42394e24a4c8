import type { Kind } from './kinds.ts';
import { endsIn, type KnownStep, type Name } from './names.ts';

/** What an index knows of one attribute. */
export interface AttributeInfo {
  /** The shortest name that covers no other attribute. It is empty if this only names a class. */
  name: string;
  path: string;
  steps: KnownStep[];
  kind: Kind;
  /** The commonest unit, or `''`. */
  unit: string;
  /** How many of its numbers have each unit. */
  units: Record<string, number>;
  /** How many products have a value. */
  count: number;
  /** Of numbers, in the commonest unit, and of times. */
  range?: { min: string; max: string } | undefined;
  /** Of text: the commonest values, each with its number of products. */
  values: { value: string; count: number }[];
  /** Whether it has more than one value in the archive. */
  varies: boolean;
  /** The first few entries in which it lies, each from the outermost name inwards. */
  entries: string[][];
  definition: string;
}

/** The attributes that a name covers. */
export function attributesNamed(list: readonly AttributeInfo[], name: Name): AttributeInfo[] {
  return list.filter((attribute) => attribute.name && endsIn(attribute.steps, name.steps));
}

export function commonestUnit(counts: readonly Record<string, number>[]): string {
  const totals = new Map<string, number>();
  for (const [unit, count] of counts.flatMap((units) => Object.entries(units))) {
    totals.set(unit, (totals.get(unit) ?? 0) + count);
  }
  return [...totals].sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1))[0]?.[0] ?? '';
}

/** The kind and unit in which the values under one name are shown, sorted and exported. */
export interface Measure {
  kind: Kind;
  unit: string;
}

export function measureOf(attributes: readonly AttributeInfo[]): Measure {
  const [commonest] = attributes.toSorted((a, b) => b.count - a.count);
  return { kind: commonest?.kind ?? 'text', unit: commonestUnit(attributes.map((a) => a.units)) };
}
