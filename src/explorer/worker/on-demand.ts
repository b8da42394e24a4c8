import { ByteWindow } from '../../data/byte-window.ts';
import type { DataFile } from './data-file.ts';
import type { Task } from './task.ts';

const PAGE = 524_288;
const MOST_PAGES = 48;

class NotFetched extends Error {
  readonly start: number;

  constructor(start: number) {
    super('These bytes have not been fetched.');
    this.start = start;
  }
}

/**
 * Runs code that reads a little, at places that are not known beforehand. Each time that it meets
 * bytes that are not here, they are fetched and it starts again. `undefined` if it reads too much.
 */
export async function readOnDemand<Result>(
  file: DataFile,
  task: Task,
  use: (bytes: ByteWindow) => Result,
): Promise<Result | undefined> {
  const pages = new Map<number, Uint8Array>();
  const read = (target: Uint8Array, position: number): number => {
    const start = position - (position % PAGE);
    const page = pages.get(start);
    if (!page) throw new NotFetched(start);
    const part = page.subarray(position - start, position - start + target.length);
    target.set(part);
    return part.length;
  };
  while (pages.size <= MOST_PAGES) {
    try {
      return use(new ByteWindow({ size: file.size, read }));
    } catch (error) {
      if (!(error instanceof NotFetched)) throw error;
      const [start, end] = [
        Math.min(error.start, file.size),
        Math.min(error.start + PAGE, file.size),
      ];
      pages.set(error.start, await file.read(start, end, task.signal));
    }
  }
  return undefined;
}
