import { child, numberValue, value, type Element } from '../../pds4/element.ts';
import { withUnit } from '../format-value.ts';

/** The x of each row, where the label gives it as a rule and not as a field. */
export interface UniformAxis {
  title: string;
  at(row: number): number;
}

export function uniformAxis(table: Element, records: number): UniformAxis | undefined {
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
  return { title: withUnit(name, value(rule, 'sampling_parameter_unit')), at };
}
