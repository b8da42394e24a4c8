import { availableParallelism, cpus, machine, totalmem, type } from 'node:os';

/** One line of the printed table. */
export interface Row {
  name: string;
  seconds?: number | undefined;
  cpu?: number | undefined;
  memory?: number | undefined;
  notes: (string | false | 0 | undefined)[];
}

export const count = (number: number): string => number.toLocaleString('en-US');

export function size(bytes: number | undefined): string {
  if (bytes === undefined) return 'not measured';
  const magnitude = Math.abs(bytes);
  if (magnitude >= 1e9) return `${(bytes / 1e9).toFixed(2)} GB`;
  return magnitude >= 1e6 ? `${(bytes / 1e6).toFixed(0)} MB` : `${(bytes / 1e3).toFixed(1)} kB`;
}

export const duration = (seconds: number): string =>
  seconds < 1 ? `${Math.round(seconds * 1000)} ms` : `${seconds.toFixed(seconds < 10 ? 2 : 1)} s`;

/** Progress goes to standard error, which leaves the table alone on standard output. */
export const log = (message: string): void => console.error(message);

export function hardware(): string {
  const processor = `${availableParallelism()} cores of ${cpus()[0]?.model.trim() ?? 'unknown'}`;
  return `${processor}, ${size(totalmem())} of memory, ${type()} ${machine()}`;
}

const HEADINGS = ['Measurement', 'Time', 'CPU time', 'Peak memory', 'Notes'];

export function markdownTable(rows: Row[]): string {
  const lines = [
    HEADINGS,
    ...rows.map(({ name, seconds, cpu, memory, notes }) => [
      name,
      seconds === undefined ? '' : duration(seconds),
      cpu === undefined ? '' : duration(cpu),
      memory === undefined ? '' : size(memory),
      notes.filter(Boolean).join('; '),
    ]),
  ];
  const widths = HEADINGS.map((_, column) =>
    Math.max(...lines.map((line) => line[column]?.length ?? 0)),
  );
  const rule = widths.map((width) => '-'.repeat(width));
  return lines
    .toSpliced(1, 0, rule)
    .map(
      (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`,
    )
    .join('\n');
}
