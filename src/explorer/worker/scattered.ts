import type { ByteWindow } from '../../data/byte-window.ts';
import { PieceWindow, type DataFile } from './data-file.ts';
import type { Task } from './task.ts';

/** To read through a gap of this size costs less than another request. */
const WIDEST_GAP = 65_536;
export const LARGEST_READ = 2_000_000;
/** Browsers keep six connections to a host. */
const READS_AT_ONCE = 6;

/** Things of one length in a file, such as records or pixels, in ascending order. */
export interface Items {
  count: number;
  length: number;
  startOf(index: number): number;
}

/** Items that one read fetches: from the index `from` up to `to`. */
interface Run {
  from: number;
  to: number;
  start: number;
  end: number;
}

function* runsOf({ count, length, startOf }: Items): Generator<Run> {
  for (let from = 0; from < count;) {
    const start = startOf(from);
    let end = start + length;
    let to = from + 1;
    for (; to < count; to++) {
      const next = startOf(to);
      if (next - end > WIDEST_GAP || next + length - start > LARGEST_READ) break;
      end = next + length;
    }
    yield { from, to, start, end };
    from = to;
  }
}

/** Fetches items with few requests, several at a time, and visits each run of them in order. */
export async function readScattered(
  file: DataFile,
  items: Items,
  task: Task,
  visit: (bytes: ByteWindow, from: number, to: number) => void,
): Promise<void> {
  const waiting: { run: Run; reading: Promise<Uint8Array> }[] = [];
  const visitOldest = async (): Promise<void> => {
    const oldest = waiting.shift();
    if (!oldest) return;
    const bytes = await oldest.reading;
    task.signal.throwIfAborted();
    const { start, from, to } = oldest.run;
    visit(new PieceWindow({ start, bytes }, file.size), from, to);
    task.progress(to / items.count);
  };
  for (const run of runsOf(items)) {
    const reading = file.read(run.start, Math.min(run.end, file.size), task.signal);
    // Its failure is met when its turn comes, unless an earlier one has ended the task.
    reading.catch(() => {});
    waiting.push({ run, reading });
    if (waiting.length >= READS_AT_ONCE) await visitOldest();
  }
  while (waiting.length > 0) await visitOldest();
}
