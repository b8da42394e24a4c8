import { trend } from '../behaviour.ts';
import { isTimeUnit } from '../roles.ts';
import { holdsDates, survey, type Candidate, type Series, type TableSource } from './series.ts';

/** The columns that a table's rows may run along. Most tables have none of most kinds. */
export interface Abscissas {
  /** A time or a coordinate that runs one way. */
  natural: Series | undefined;
  /** The first column if it runs one way, or else a time or a coordinate in no order. */
  weak: Series | undefined;
  /** A counter that runs one way. */
  counter: Series | undefined;
}

const MOST_TRIED = 24;
/** Fewer values than this run one way by chance too often. */
const FEWEST_UNNAMED = 5;

/** In order of preference. */
const NATURAL: ((column: Candidate) => boolean)[] = [
  ({ field }) => holdsDates(field),
  ({ meaning }) => meaning.role === 'time',
  ({ meaning }) => meaning.role === 'spectral',
  ({ meaning }) => meaning.isLevel && meaning.role !== 'uncertainty',
  ({ meaning }) => meaning.role === 'channel',
  ({ meaning }) => meaning.role === 'calendar',
];

function firstNatural(all: Series[]): Series | undefined {
  for (const fits of NATURAL) {
    const found = all.find(fits);
    if (found) return found;
  }
  return undefined;
}

function isScattered(series: Series): boolean {
  const { role, isLevel } = series.meaning;
  const isCoordinate =
    role === 'time' || role === 'spectral' || (isLevel && !!series.field.scalar.unit);
  return isCoordinate && trend(series.values).varies;
}

export function chooseX(table: TableSource, candidates: Candidate[]): Abscissas {
  const plain = candidates.filter(({ field }) => field.count === 1);
  // By custom a table starts with its independent variable, or with a counter and then that.
  const first = plain.find(({ meaning }) => meaning.role !== 'counter' && meaning.role !== 'flag');
  const counter = plain.find(({ meaning }) => meaning.role === 'counter');
  const tried = plain.filter(
    (column) => column === first || column === counter || NATURAL.some((fits) => fits(column)),
  );
  const all = survey(table, tried.slice(0, MOST_TRIED));
  const ordered = all.filter(({ values }) => trend(values).ordered);
  const strict = ordered.filter(({ values }) => trend(values).strict);
  const named = ordered.find(({ field }) => field.name === table.bins?.lookup);
  const leading = strict.find(({ field }) => field === first?.field);
  const isElapsed = leading && isTimeUnit(leading.field.scalar.unit);
  const isLong = table.layout.records >= FEWEST_UNNAMED;
  return {
    natural:
      named ?? firstNatural(strict) ?? firstNatural(ordered) ?? (isElapsed ? leading : undefined),
    weak: (isLong ? leading : undefined) ?? firstNatural(all.filter(isScattered)),
    counter: strict.find(({ field }) => field === counter?.field),
  };
}
