import { unicodeEscape } from '../markup/html.ts';

// eslint-disable-next-line no-control-regex -- these are what could steer a terminal
const CONTROLS = /[\0-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

/** Label text and file names, with whatever a terminal would obey written out. It suits JSON too. */
export const printable = (text: string): string => text.replace(CONTROLS, unicodeEscape);

/** Waits while a pipe is full, so that a million lines need no more memory than one. */
export async function printLines(
  lines: Iterable<string>,
  stream: NodeJS.WriteStream = process.stdout,
): Promise<void> {
  let pending = '';
  const flush = (): Promise<unknown> =>
    new Promise((resolve) => {
      stream.write(pending, resolve);
      pending = '';
    });
  for (const line of lines) if ((pending += `${printable(line)}\n`).length > 65_536) await flush();
  await flush();
}

export function* jsonLines(records: Iterable<object>): Generator<string> {
  for (const record of records) yield JSON.stringify(record);
}

export function formatDuration(seconds: number): string {
  if (seconds < 90) return `${seconds.toFixed(seconds < 10 ? 1 : 0)} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 90 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}
