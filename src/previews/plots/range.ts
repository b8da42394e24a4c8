import { spread } from '../spread.ts';

export interface AxisRange {
  least: number;
  most: number;
  logarithmic: boolean;
}

/** Some share of the values at each end is an outlier if it lies this many spans from the rest. */
export interface OutlierRule {
  share: number;
  spans: number;
}

export const OUTLIERS = {
  /** The more values lie apart, the further they must lie before they count as not the signal. */
  signal: [
    { share: 0.01, spans: 1 },
    { share: 0.05, spans: 4 },
  ],
  /** A narrow peak is what a spectrum is about. */
  spectrum: [{ share: 0.01, spans: 100 }],
  /** Only a fill value or a wrong clock lies this far along an axis. */
  position: [{ share: 0.01, spans: 50 }],
} satisfies Record<string, OutlierRule[]>;

const FEWEST_VALUES = 8;
/** Among fewer values than this, an extreme one is more likely to be part of the signal. */
const FEW = { values: 50, spans: 10 };
/** Outliers stay on the axis unless the rest would grow this much without them. */
const LEAST_GAIN = 2;
const LOGARITHMIC_RATIO = 1000;
const MOST_SORTED = 20_000;

/** An even sample of the finite values, in order of size. */
function sortedSample(lines: number[][]): Float64Array {
  const sample = lines.flatMap((values) =>
    values.length <= MOST_SORTED
      ? values
      : spread(values.length, MOST_SORTED).map((i) => values[i] ?? NaN),
  );
  return Float64Array.from(sample.filter(Number.isFinite)).sort();
}

/** Leaves out one value that is repeated far from all others: a fill that no label declares. */
function withoutFill(sorted: Float64Array): Float64Array {
  const first = sorted[0] ?? 0;
  const last = sorted.at(-1) ?? 0;
  const rests = [
    sorted.subarray(sorted.lastIndexOf(first) + 1),
    sorted.subarray(0, sorted.indexOf(last)),
  ];
  const rest = rests.find((values) => {
    const span = (values.at(-1) ?? 0) - (values[0] ?? 0);
    const isVaried =
      values.length >= FEWEST_VALUES && new Set(values.subarray(0, 2000)).size >= FEWEST_VALUES;
    return isVaried && last - first > 100 * span;
  });
  return rest ?? sorted;
}

function trimmed(sorted: Float64Array, share: number): { low: number; high: number } {
  const cut = sorted.length < FEWEST_VALUES ? 0 : Math.ceil(sorted.length * share);
  return { low: sorted[cut] ?? NaN, high: sorted.at(-1 - cut) ?? NaN };
}

/** The bulk spans decades, and most of it lies low. A counter from 1 to a million is even. */
function suitsLogarithm(sorted: Float64Array): boolean {
  const positive = sorted.subarray(sorted.lastIndexOf(0) + 1);
  if ((sorted[0] ?? -1) < 0 || positive.length < sorted.length * 0.7) return false;
  const { low, high } = trimmed(positive, 0.01);
  const top = positive.at(-1) ?? 0;
  const isWide =
    top / (positive[0] ?? 0) >= LOGARITHMIC_RATIO && high / low >= LOGARITHMIC_RATIO / 10;
  return isWide && (positive[positive.length >> 1] ?? 0) < high / 10;
}

/** The bounds beyond which a value is an outlier. */
function fences(sorted: Float64Array, rules: OutlierRule[]): { from: number; to: number } {
  let from = -Infinity;
  let to = Infinity;
  if (sorted.length < FEWEST_VALUES) return { from, to };
  for (const { share, spans } of rules) {
    const { low, high } = trimmed(sorted, share);
    // Where the bulk is one value, a spike flattens nothing.
    if (!(high > low)) continue;
    const reach = (high - low) * (sorted.length < FEW.values ? Math.max(spans, FEW.spans) : spans);
    from = Math.max(from, low - reach);
    to = Math.min(to, high + reach);
  }
  return { from, to };
}

/** The least and greatest of the values that `keeps` accepts. */
function extentWithin(
  lines: number[][],
  keeps: (value: number) => boolean,
): Omit<AxisRange, 'logarithmic'> {
  let least = Infinity;
  let most = -Infinity;
  for (const values of lines) {
    for (const value of values) {
      if (!Number.isFinite(value) || !keeps(value)) continue;
      if (value < least) least = value;
      if (value > most) most = value;
    }
  }
  return { least, most };
}

/** The part of an axis that holds the values of some lines, less outliers. */
export function axisRange(
  lines: number[][],
  rules: OutlierRule[],
  mayBeLogarithmic: boolean,
): AxisRange {
  const all = sortedSample(lines);
  const sorted = withoutFill(all);
  const fill = sorted === all ? NaN : sorted[0] === all[0] ? all.at(-1) : all[0];
  if (mayBeLogarithmic && suitsLogarithm(sorted)) {
    return { ...extentWithin(lines, (value) => value > 0 && value !== fill), logarithmic: true };
  }
  const whole = extentWithin(lines, (value) => value !== fill);
  const { from, to } = fences(sorted, rules);
  const bulk = extentWithin(lines, (value) => value >= from && value <= to && value !== fill);
  const isWorthCutting = whole.most - whole.least > (bulk.most - bulk.least) * LEAST_GAIN;
  return { ...(isWorthCutting ? bulk : whole), logarithmic: false };
}
