import { append } from '../collections.ts';
import { kindOf, type Kind } from './kinds.ts';
import { withEntries } from './names.ts';
import { fromWritten, type Written } from './packed.ts';
import type { AttributeTable, ListedAttribute, WithAttributes } from './table.ts';
import { dividingPower, evenSample, lengthOf } from './variety.ts';

/** An attribute, or one entry of it, that differs among some products. */
export interface Telling {
  attribute: ListedAttribute;
  entries: readonly string[];
  /** As a query writes it, brackets included. */
  name: string;
  kind: Kind;
  /** How many different values the products that were looked at have. */
  distinct: number;
  /** From 0 to 1. It is highest for a few even groups. */
  power: number;
}

interface Candidate {
  attribute: ListedAttribute;
  entries: readonly string[];
  /** The value of each product of the sample that has one. */
  values: Map<number, Written>;
  isRepeated: boolean;
}

const PRODUCTS_SAMPLED = 300;
/** A longer value would not fit a column. */
const LONGEST_VALUE = 48;
const MOST_TELLING = 12;

function candidatesIn(table: AttributeTable, sample: WithAttributes[]): Candidate[] {
  const candidates = new Map<number | string, Candidate>();
  sample.forEach((product, row) => {
    table.visit(product, (number, written, _, entries) => {
      const key = entries.length > 0 ? withEntries(`${number}`, entries) : number;
      let candidate = candidates.get(key);
      if (!candidate) {
        const attribute = table.list[number] as ListedAttribute;
        candidate = { attribute, entries, values: new Map(), isRepeated: false };
        candidates.set(key, candidate);
      }
      candidate.isRepeated ||= (candidate.values.get(row) ?? written) !== written;
      candidate.values.set(row, written);
    });
  });
  return [...candidates.values()];
}

/**
 * The attributes that best tell some products apart, the best first. Each has one short value in a
 * product, and of those that make the same groups only the first is kept.
 */
export function tellingAttributes(
  table: AttributeTable,
  products: readonly WithAttributes[],
): Telling[] {
  const sample = evenSample(products, PRODUCTS_SAMPLED);
  const groupings = new Map<string, Telling>();
  for (const { attribute, entries, values, isRepeated } of candidatesIn(table, sample)) {
    if (isRepeated || attribute.isOnlyName) continue;
    const groups = new Map<Written, number[]>();
    for (const [row, written] of values) append(groups, written, row);
    const texts = [...groups.keys()].map((written) => fromWritten(written).text);
    if (texts.some(({ length }) => length > LONGEST_VALUE)) continue;
    const kind = kindOf(texts.find((text) => kindOf(text) !== 'text') ?? 'text');
    const counts = [...groups.values()].map(({ length }) => length);
    const power = dividingPower({
      name: attribute.steps.at(-1)?.name ?? '',
      counts,
      having: values.size,
      total: sample.length,
      isOrdered: kind !== 'text',
      length: lengthOf(texts, kind),
    });
    const grouping = [...groups.values()].join(' ');
    if (power <= (groupings.get(grouping)?.power ?? 0)) continue;
    const name = withEntries(attribute.name, entries);
    groupings.set(grouping, { attribute, entries, name, kind, distinct: groups.size, power });
  }
  return [...groupings.values()].sort((a, b) => b.power - a.power).slice(0, MOST_TELLING);
}
