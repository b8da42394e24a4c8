// What a run of values shows about itself. NaN stands for no value throughout.

export interface Trend {
  varies: boolean;
  /** The values run one way, with few repeats and at most a rare step back. */
  ordered: boolean;
  /** They are ordered, and next to none is repeated. */
  strict: boolean;
}

/** The share of steps that may go the wrong way in ordered values, as after a clock's glitch. */
const STRAY = 0.02;

export function trend(values: number[]): Trend {
  let rises = 0;
  let falls = 0;
  let level = 0;
  let previous = NaN;
  for (const current of values) {
    if (!Number.isFinite(current)) continue;
    if (current > previous) rises++;
    else if (current < previous) falls++;
    else if (current === previous) level++;
    previous = current;
  }
  const moves = rises + falls;
  const ordered = moves >= 2 && Math.min(rises, falls) <= moves * STRAY && moves * 3 >= level;
  return { varies: moves > 0, ordered, strict: ordered && level <= moves * STRAY };
}

/** How many different values there are, counted no further than `most`. */
export function distinctCount(values: number[], most: number): number {
  const seen = new Set<number>();
  for (const value of values) {
    if (Number.isFinite(value)) seen.add(value);
    if (seen.size >= most) break;
  }
  return seen.size;
}

/** Too few values can rise evenly by chance. */
const FEWEST_COUNTED = 8;

/** Whole numbers that nearly always go up by the same step, although they may wrap round. */
export function isCounting(values: number[]): boolean {
  if (values.length < FEWEST_COUNTED || !values.every(Number.isInteger)) return false;
  const steps = values.slice(1).map((value, index) => value - (values[index] ?? 0));
  const usual = median(steps);
  return usual > 0 && steps.filter((step) => step === usual).length >= steps.length * 0.85;
}

export function median(values: number[]): number {
  return Float64Array.from(values).sort()[Math.floor((values.length - 1) / 2)] ?? NaN;
}

/** Each value says much about the next, as in a signal and unlike in a list of separate things. */
export function isSmooth(all: number[]): boolean {
  const values = all.filter(Number.isFinite);
  const middle = median(values);
  let steps = 0;
  let spread = 0;
  values.forEach((value, index) => {
    steps += Math.abs(value - (values[index - 1] ?? value));
    spread += Math.abs(value - middle);
  });
  return steps < spread * 0.75;
}

/** The least and greatest value. They are infinite where there is none. */
export function extentOf(values: Iterable<number>): { least: number; most: number } {
  let least = Infinity;
  let most = -Infinity;
  for (const value of values) {
    if (!Number.isFinite(value)) continue;
    if (value < least) least = value;
    if (value > most) most = value;
  }
  return { least, most };
}
