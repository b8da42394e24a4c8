import type { Progress } from '../settings/options.ts';
import { formatBytes, formatCount } from '../markup/quantities.ts';
import { formatDuration } from './terminal.ts';

const BAR_WIDTH = 20;
const INTERVAL = { terminal: 100, log: 5000 };

export function progressLine(
  { stage, done, total, unit }: Progress,
  seconds: number,
  bar: boolean,
): string {
  if (total === 0) return stage;
  const amount = (count: number): string => (unit ? formatBytes : formatCount)(Math.round(count));
  const filled = Math.round(Math.min(1, done / total) * BAR_WIDTH);
  const drawn = bar ? ` [${'#'.repeat(filled).padEnd(BAR_WIDTH, '-')}]` : ':';
  const rate = done / seconds;
  const pace =
    seconds >= 1 && done > 0 && done < total
      ? `, ${amount(rate)}/s, ${formatDuration((total - done) / rate)} left`
      : '';
  return `${stage}${drawn} ${amount(done)} of ${amount(total)}${pace}`;
}

/** A bar on a terminal; elsewhere a plain line for each stage, and one every few seconds. */
export class ProgressDisplay {
  private readonly stream = process.stderr;
  private stage = '';
  private startedAt = performance.now();
  private reportedAt = this.startedAt;
  private shownAt = this.startedAt;

  readonly show = (progress: Progress): void => {
    const now = performance.now();
    const { isTTY, columns } = this.stream;
    const isNew = progress.stage !== this.stage;
    // A stage first reports when its first task ends, and began when the one before it did.
    if (isNew) [this.stage, this.startedAt] = [progress.stage, this.reportedAt];
    this.reportedAt = now;
    const isDue = now - this.shownAt >= INTERVAL[isTTY ? 'terminal' : 'log'];
    const isDone = progress.total > 0 && progress.done === progress.total;
    if (!isDue && !isDone && !(isNew && isTTY)) return;
    this.shownAt = now;
    const line = progressLine(progress, (now - this.startedAt) / 1000, isTTY);
    this.stream.write(isTTY ? `\r${line.slice(0, (columns || 80) - 1)}\x1b[K` : `${line}\n`);
  };

  clear(): void {
    if (this.stream.isTTY) this.stream.write('\r\x1b[K');
  }
}
