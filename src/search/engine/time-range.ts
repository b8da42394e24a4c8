import { parseTime, type Period } from '../../pds4/times.ts';
import type { TimeTable } from '../store/format.ts';
import { QueryError } from '../keywords/query.ts';
import type { SearchState } from './state.ts';
import type { Store } from '../store/store.ts';

/** Also takes slashes, single digits and the compact form of file names. */
export function parseDate(text: string): Period | undefined {
  return parseTime(
    text
      .replaceAll('/', '-')
      .replace(/(?<=\d)-(\d)(?!\d)/g, '-0$1')
      .replace(/^(\d{4})(\d\d)(\d\d)(?!\d)/, '$1-$2-$3'),
  );
}

function readDate(text: string): Period | undefined {
  const period = parseDate(text);
  if (period || !text) return period;
  throw new QueryError(
    `“${text}” is not a date. Write 2023, 2023-12, 2023-12-31, 2023-365 or 2023-12-31T22:15.`,
  );
}

/** From the first moment of one date to the last moment of the other. */
export function readRange({ from, to }: SearchState): Period | undefined {
  if (!from && !to) return undefined;
  const range = { from: readDate(from)?.from ?? -Infinity, to: readDate(to)?.to ?? Infinity };
  if (range.from > range.to) {
    throw new QueryError(`The range ends (${to}) before it starts (${from}).`);
  }
  return range;
}

/** 1 for each product whose coverage overlaps the range. */
export async function overlapping(store: Store, range: Period): Promise<Uint8Array> {
  const { steps, lengths } = await store.table<TimeTable>('times');
  const overlaps = new Uint8Array(steps.length);
  let start = 0;
  steps.forEach((step, i) => {
    if (step === null) return;
    start += step;
    overlaps[i] = Number(start <= range.to && start + (lengths[i] ?? 0) >= range.from);
  });
  return overlaps;
}

/** When each product's coverage starts, if it has one. */
export async function readStarts(store: Store): Promise<(number | undefined)[]> {
  const { steps } = await store.table<TimeTable>('times');
  let start = 0;
  return steps.map((step) => {
    start += step ?? 0;
    return step === null ? undefined : start;
  });
}
