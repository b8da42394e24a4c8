import { availableParallelism, cpus, machine, totalmem, type } from 'node:os';

export const count = (number) => number.toLocaleString('en-US');

export function size(bytes) {
  if (bytes === undefined) return 'not measured';
  const magnitude = Math.abs(bytes);
  if (magnitude >= 1e9) return `${(bytes / 1e9).toFixed(2)} GB`;
  return magnitude >= 1e6 ? `${(bytes / 1e6).toFixed(0)} MB` : `${(bytes / 1e3).toFixed(1)} kB`;
}

export const duration = (seconds) =>
  seconds < 1 ? `${Math.round(seconds * 1000)} ms` : `${seconds.toFixed(seconds < 10 ? 2 : 1)} s`;

/** Progress goes to standard error, which leaves the table alone on standard output. */
export const log = (message) => console.error(message);

export function hardware() {
  const processor = `${availableParallelism()} cores of ${cpus()[0]?.model.trim() ?? 'unknown'}`;
  return `${processor}, ${size(totalmem())} of memory, ${type()} ${machine()}, Node ${process.versions.node}`;
}

/** A Markdown table of `{ name, seconds, cpu, memory, notes }` rows. */
export function table(rows) {
  const lines = [
    ['Measurement', 'Time', 'CPU time', 'Peak memory', 'Notes'],
    ...rows.map(({ name, seconds, cpu, memory, notes }) => [
      name,
      seconds === undefined ? '' : duration(seconds),
      cpu === undefined ? '' : duration(cpu),
      memory === undefined ? '' : size(memory),
      notes.filter(Boolean).join('; '),
    ]),
  ];
  const widths = lines[0].map((_, column) => Math.max(...lines.map((line) => line[column].length)));
  const rule = widths.map((width) => '-'.repeat(width));
  return lines
    .toSpliced(1, 0, rule)
    .map((cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
    .join('\n');
}
