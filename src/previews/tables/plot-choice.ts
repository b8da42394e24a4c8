import type { Field } from '../../data/fields.ts';
import { child, numberValue, value, type Element } from '../../pds4/element.ts';
import { withUnit } from '../format-value.ts';
import type { Quantity } from '../plots/scale.ts';

export interface Series extends Quantity {
  field: Field;
}

const word = (words: string): RegExp => new RegExp(`(^| )(${words})s?( |$)`);
const TIME = word('time|timestamp|utc|et|sclk|scet|met|epoch|date|lmst|ltst|m?jd|julian');
const COORDINATE = word(
  'wave ?length|wave ?number|lambda|freq|frequency|energy|altitude|alt|height|depth|pressure|radius|distance|channel',
);
const BOOKKEEPING = word(
  'row|index|id|number|no|num|record|counter|sequence|flag|quality|mode|status|mask|spare|checksum|year|month|day|doy|hour|minute|sol|exposure|duration|packet',
);
const POSITION = word('lat|latitude|lon|longitude|alt|altitude');
const UNCERTAINTY = word('err|error|sigma|uncertainty|std|stddev|deviation');

/** `StartObsAlt` and `START_OBS_ALT` as `start obs alt`. */
function wordsOf({ name }: Field): string {
  return name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/[^a-z]+/g, ' ');
}

/** Tables migrated from PDS3 often declare their dates as plain strings. */
export function holdsDates(field: Field): boolean {
  const { kind } = field.scalar.type;
  return kind === 'time' || (kind === 'string' && TIME.test(wordsOf(field)));
}

export function isPlottable(field: Field): boolean {
  const { kind } = field.scalar.type;
  if (child(field.element, 'Packed_Data_Fields')) return false;
  return kind === 'integer' || kind === 'real' || holdsDates(field);
}

export const isCoordinate = (field: Field): boolean => COORDINATE.test(wordsOf(field));

/** How values move from each to the next, leaving out gaps. */
export function trend(values: number[]): { varies: boolean; monotonic: boolean; strict: boolean } {
  let [rises, falls, level, previous] = [0, 0, 0, NaN];
  for (const current of values) {
    if (!Number.isFinite(current)) continue;
    if (current > previous) rises++;
    else if (current < previous) falls++;
    else if (current === previous) level++;
    previous = current;
  }
  const moves = rises + falls;
  const monotonic = (rises === 0 || falls === 0) && moves >= 2 && moves * 3 >= level;
  return { varies: moves > 0, monotonic, strict: monotonic && level === 0 };
}

/** The x of each row, where the label gives it as a rule and not as a field. */
export function uniformAxis(table: Element, records: number, rows: number[]): Quantity | undefined {
  const rule = child(table, 'Uniformly_Sampled');
  const first = numberValue(rule, 'first_sampling_parameter_value');
  if (first === undefined) return undefined;
  const last = numberValue(rule, 'last_sampling_parameter_value');
  const interval = numberValue(rule, 'sampling_parameter_interval');
  const scale = value(rule, 'sampling_parameter_scale').toLowerCase();
  const share = (row: number): number => row / Math.max(1, records - 1);
  let at: (row: number) => number;
  if (scale.startsWith('log') && last !== undefined) {
    // The logarithms are evenly spaced, so the two ends fix every value whatever the base.
    at = (row) => first * (last / first) ** share(row);
  } else if (scale.startsWith('exp') && last !== undefined) {
    const base = numberValue(rule, 'sampling_parameter_base') ?? Math.E;
    at = (row) =>
      last + Math.log(base ** (first - last) * (1 - share(row)) + share(row)) / Math.log(base);
  } else if (interval !== undefined && (scale === '' || scale === 'linear')) {
    const step = last !== undefined && last < first ? -Math.abs(interval) : interval;
    at = (row) => first + row * step;
  } else return undefined;
  const name = value(rule, 'sampling_parameter_name');
  return { title: withUnit(name, value(rule, 'sampling_parameter_unit')), values: rows.map(at) };
}

/** A time or coordinate that runs one way, else any column that does, else one that does not. */
export function chooseX(all: Series[]): Series | undefined {
  const isTime = (series: Series): boolean => series.time || TIME.test(wordsOf(series.field));
  const ordered = all.filter((series) => trend(series.values).monotonic);
  return (
    ordered.find((series) => series.time) ??
    ordered.find(isTime) ??
    ordered.find((series) => isCoordinate(series.field)) ??
    ordered[0] ??
    all.find((series) => (series.time || isCoordinate(series.field)) && trend(series.values).varies)
  );
}

/** The first column that looks like a measurement, else the first that is not x. */
export function chooseY(all: Series[], x: Quantity): Series | undefined {
  let best: Series | undefined;
  let bestScore = -1;
  for (const series of all) {
    if (series === x || series.time || !series.values.some(Number.isFinite)) continue;
    const words = wordsOf(series.field);
    const score =
      (trend(series.values).varies ? 16 : 0) +
      (TIME.test(words) || BOOKKEEPING.test(words) ? 0 : 8) +
      (UNCERTAINTY.test(words) ? 0 : 4) +
      (POSITION.test(words) ? 0 : 2) +
      (series.field.bits ? 0 : 1);
    if (score > bestScore) [best, bestScore] = [series, score];
    if (score === 31) break;
  }
  return best;
}
