import { parseName } from '../../../attributes/names.ts';
import { plainName } from '../../../vocabulary/plain-words.ts';

/** `Device/temperature_value[LEFT CCD]` as `Device › Temperature value: LEFT CCD`. */
export function plainLabel(name: string): string {
  const { path = name, entries = [] } = parseName(name) ?? {};
  const steps = path.split('/').map((step) => plainName(step.replace(/.*:/, '')));
  return steps.join(' › ') + (entries.length > 0 ? `: ${entries.join(' / ')}` : '');
}

/** A label's time to the second, as a table shows it. */
export const shortTime = (time: string): string =>
  time.replace('T', ' ').replace(/(\.\d+)?Z?$/, '');
