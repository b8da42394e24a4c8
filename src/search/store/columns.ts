import type { Written } from '../../attributes/packed.ts';
import { fromRuns, positionsOf, RunWriter, TextCoder, type CodedTexts, type Runs } from './runs.ts';

/** Where values stand in their labels. */
export interface Placement {
  /** As a `Slot` has it. */
  place: string;
  entries: readonly string[];
}

/** The values of one attribute in one block of products. The typed lists have an item a value. */
export interface Column {
  products: Uint32Array;
  values: Written[];
  valueAt: Uint32Array;
  placements: Placement[];
  placementAt: Uint32Array;
}

export interface StoredColumn {
  /** Each product as its difference from the one before. */
  products: Runs;
  values: CodedTexts;
  /** A line for the place, and one for each entry. */
  placements: CodedTexts;
}

export function fromStoredColumn(stored: StoredColumn): Column {
  const products = fromRuns(stored.products);
  for (let i = 1; i < products.length; i++) {
    products[i] = (products[i] ?? 0) + (products[i - 1] ?? 0);
  }
  return {
    products,
    values: stored.values.texts,
    valueAt: positionsOf(stored.values),
    placements: stored.placements.texts.map(toPlacement),
    placementAt: positionsOf(stored.placements),
  };
}

function toPlacement(lines: string): Placement {
  const [place = '', ...entries] = lines.split('\n');
  return { place, entries };
}

/** Gathers a column. Products must come in ascending order. */
export class ColumnWriter {
  /** How many products have any value, and how many have each distinct one. */
  productCount = 0;
  readonly counts: number[] = [];
  private readonly lastProducts: number[] = [];
  private readonly steps = new RunWriter();
  private readonly valueCoder = new TextCoder();
  private readonly placementCoder = new TextCoder();
  private product = 0;

  get values(): readonly Written[] {
    return this.valueCoder.texts;
  }

  get placements(): Placement[] {
    return this.placementCoder.texts.map(toPlacement);
  }

  add(product: number, value: Written, place: string, entries: readonly string[]): void {
    if (product !== this.product || this.productCount === 0) this.productCount++;
    this.steps.add(product - this.product);
    this.product = product;
    this.placementCoder.add(entries.length > 0 ? `${place}\n${entries.join('\n')}` : place);
    const position = this.valueCoder.add(value);
    if (this.lastProducts[position] === product) return;
    this.lastProducts[position] = product;
    this.counts[position] = (this.counts[position] ?? 0) + 1;
  }

  stored(): StoredColumn {
    return {
      products: this.steps.runs,
      values: this.valueCoder.coded(),
      placements: this.placementCoder.coded(),
    };
  }
}
