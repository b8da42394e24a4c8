import { attributesNamed } from '../../attributes/info.ts';
import type { Value } from '../../attributes/model.ts';
import { parseName } from '../../attributes/names.ts';
import { fromWritten } from '../../attributes/packed.ts';
import { evenSample } from '../../attributes/variety.ts';
import type { Cells, SampledAttribute } from '../engine/searcher.ts';
import type { ColumnReader } from '../store/column-reader.ts';
import { eachLoading } from '../store/key-blocks.ts';
import { selectColumn } from './selection.ts';

const BLOCKS_SAMPLED = 3;
const PRODUCTS_SAMPLED = 1500;
export const ATTRIBUTES_SAMPLED = 400;

/** Some products, and the blocks that they are in. */
interface Wanted {
  has: Uint8Array;
  blocks: number[];
}

function wantedOf(reader: ColumnReader, products: readonly number[]): Wanted {
  const has = new Uint8Array(products.reduce((last, product) => Math.max(last, product), -1) + 1);
  const blocks = new Set<number>();
  for (const product of products) {
    has[product] = 1;
    blocks.add(reader.blockOf(product));
  }
  return { has, blocks: [...blocks].sort((a, b) => a - b) };
}

async function gather(
  reader: ColumnReader,
  attributes: number[],
  entries: readonly string[],
  { has, blocks }: Wanted,
): Promise<Cells> {
  const parts = attributes.flatMap((attribute) =>
    blocks.map((block) => ({ attribute, block, products: [] as number[], values: [] as Value[] })),
  );
  await eachLoading(parts, async (part) => {
    const selected = await selectColumn(reader, part.attribute, part.block, entries);
    if (!selected) return;
    const { products, values, valueAt, placements, placementAt } = selected.column;
    const made = new Map<number, Value>();
    products.forEach((product, i) => {
      if (!has[product] || !selected.inEntries(i)) return;
      const [position = 0, placement = 0] = [valueAt[i], placementAt[i]];
      const key = position * placements.length + placement;
      let value = made.get(key);
      if (!value) {
        const { text, unit } = fromWritten(values[position] ?? '');
        value = { text, unit, entries: placements[placement]?.entries ?? [] };
        made.set(key, value);
      }
      part.products.push(product);
      part.values.push(value);
    });
  });
  const cells: Cells = { products: [], values: [] };
  for (const part of parts) {
    for (const product of part.products) cells.products.push(product);
    for (const value of part.values) cells.values.push(value);
  }
  return cells;
}

export function readCells(
  reader: ColumnReader,
  typed: string,
  products: readonly number[],
): Promise<Cells> {
  const name = parseName(typed);
  const covered = name ? attributesNamed(reader.attributes, name) : [];
  const numbers = covered.map((attribute) => reader.attributes.indexOf(attribute));
  return gather(reader, numbers, name?.entries ?? [], wantedOf(reader, products));
}

/** Reads a few blocks only, so that its cost does not grow with the archive. */
export async function sampleCells(
  reader: ColumnReader,
  products: readonly number[],
): Promise<SampledAttribute[]> {
  const ascending = Array.from(Uint32Array.from(products).sort());
  const all = wantedOf(reader, ascending).blocks;
  const blocks = new Set(
    all.length <= BLOCKS_SAMPLED
      ? all
      : evenSample(ascending, BLOCKS_SAMPLED).map((product) => reader.blockOf(product)),
  );
  const inBlocks = ascending.filter((product) => blocks.has(reader.blockOf(product)));
  const sample = evenSample(inBlocks, PRODUCTS_SAMPLED);
  const wanted = wantedOf(reader, sample);
  const present = new Set(wanted.blocks.flatMap((block) => reader.attributesIn(block)));
  const likeliest = reader.attributes
    .map((attribute, number) => ({ ...attribute, number }))
    .filter(({ name, number }) => name && present.has(number))
    .sort((a, b) => Number(b.varies) - Number(a.varies) || b.count - a.count)
    .slice(0, ATTRIBUTES_SAMPLED);
  return Promise.all(
    likeliest.map(async ({ path, number }) => ({
      path,
      size: sample.length,
      cells: await gather(reader, [number], [], wanted),
    })),
  );
}
