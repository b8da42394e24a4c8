import { MOST_COMPONENTS } from '../arrays/form.ts';
import { distinctCount, isCounting, trend } from '../behaviour.ts';
import { axisRange, OUTLIERS } from '../plots/range.ts';
import { isTimeUnit, wordsOf, type Meaning, type Role } from '../roles.ts';
import { survey, type Candidate, type Series, type TableSource } from './series.ts';

/** Clocks, counters and flags have no worth, and are never drawn. */
const WORTH: Partial<Record<Role, number>> = {
  measurement: 10,
  housekeeping: 5,
  spectral: 5,
  geometry: 3,
  uncertainty: 1,
};
/** Lines share an axis only if none of them then takes less than this share of its height. */
const LEAST_HEIGHT = 1 / 6;

/** How likely a field is to be what the product is about, by its label. Zero rules it out. */
export function worthOf(table: TableSource, name: string, meaning: Meaning): number {
  if (name === table.bins?.valueField) return 100;
  const worth = WORTH[meaning.role];
  if (!worth) return 0;
  const titleWords = wordsOf(table.title).split(' ');
  const isInTitle = meaning.words
    .split(' ')
    .some((word) => word.length > 4 && titleWords.includes(word));
  return worth + (meaning.isPhysical ? 2 : 0) + (isInTitle ? 1 : 0);
}

/** The worth of a column once its values are seen, since names such as `P2841` say nothing. */
function seenWorth(table: TableSource, { field, meaning, values }: Series): number {
  const { varies, strict } = trend(values);
  if (!varies) return 0;
  const worth = worthOf(table, field.name, meaning) - (field.bits ? 0.5 : 0);
  if (meaning.isPhysical) return worth;
  const isClock = strict && values.length >= 8 && isTimeUnit(field.scalar.unit);
  if (isClock || isCounting(values)) return 0;
  const isSwitch = values.length >= 20 && distinctCount(values, 3) < 3;
  return isSwitch ? worth / 10 : worth;
}

/** `TC1` and `TC2`, or `TG11A` and `TG11B`: alike but for their digits and one letter. */
function isAlike(a: string, b: string): boolean {
  const [first = '', second = ''] = [a, b].map((name) => name.replace(/\d+/g, '0'));
  if (first.length !== second.length || first.length < 2) return false;
  return [...first].filter((letter, index) => letter !== second[index]).length <= 1;
}

function isComponent(a: string, b: string): boolean {
  const differing = [...a].filter((letter, index) => letter !== b[index]);
  return a.length === b.length && differing.length === 1 && /[xyzrtn]/i.test(differing.join());
}

function fitsBeside(chosen: Series[], next: Series): boolean {
  const ranges = [...chosen, next].map(({ values }) => axisRange([values], OUTLIERS.signal, false));
  const height =
    Math.max(...ranges.map(({ most }) => most)) - Math.min(...ranges.map(({ least }) => least));
  return ranges.every(({ least, most }) => most - least >= height * LEAST_HEIGHT);
}

/** The best column with the other components of its vector, or with its like from other sensors. */
function withCompanions(best: Series, all: Series[]): Series[] {
  const { field, meaning } = best;
  if (field.count > 1) return all.filter((series) => series.field === field);
  const chosen = [best];
  for (const series of all.slice(all.indexOf(best) + 1)) {
    const { name, scalar, count } = series.field;
    const isPeer =
      count === 1 && scalar.unit === field.scalar.unit && series.meaning.role === meaning.role;
    if (chosen.length === MOST_COMPONENTS || !isPeer || !isAlike(field.name, name)) continue;
    if (isComponent(field.name, name) || fitsBeside(chosen, series)) chosen.push(series);
  }
  return chosen;
}

/** The columns that most look like what was measured, the best first. There may be none. */
export function chooseY(table: TableSource, candidates: Candidate[]): Series[] {
  const worthy = candidates.filter(({ field, meaning }) => worthOf(table, field.name, meaning) > 0);
  const all = survey(table, worthy);
  const worths = all.map((series) => seenWorth(table, series));
  const highest = Math.max(0, ...worths);
  const best = highest > 0 ? all[worths.indexOf(highest)] : undefined;
  return best ? withCompanions(best, all) : [];
}
