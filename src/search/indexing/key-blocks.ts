import { toSteps, type KeyBlock } from '../store/format.ts';
import type { Pace } from './pace.ts';
import type { SortedKeys } from './sorted-keys.ts';
import type { TableWriter } from './table-writer.ts';

/** In characters of JSON, roughly. A look-up reads one block. */
const BLOCK_SIZE = 160_000;

/** Writes a sorted table for `lookUpKeys`, and gives the first key of each block. */
export async function writeKeyBlocks(
  directory: string,
  keys: SortedKeys,
  writer: TableWriter,
  pace: Pace,
): Promise<string[]> {
  const firsts: string[] = [];
  let block: KeyBlock = [];
  let size = 0;
  const flush = (): void => {
    if (block.length > 0) writer.table(`${directory}/${firsts.length - 1}`, block);
    block = [];
    size = 0;
  };
  for (const batch of keys.drain()) {
    await pace.each(batch, ([key, numbers]) => {
      const length = key.length + 10 + 2 * numbers.length;
      if (size + length > BLOCK_SIZE) flush();
      if (block.length === 0) firsts.push(key);
      block.push([key, toSteps(numbers)]);
      size += length;
    });
  }
  flush();
  return firsts;
}
