import { append } from '../collections.ts';
import { attribute, type Element } from './element.ts';
import { OTHER_SPELLINGS, UNITS, type Unit } from './unit-table.ts';

/** A name can stand for two units: `hr` is a time and an angle. */
const BY_NAME = new Map<string, Unit[]>();
const BY_LOWER_CASE = new Map<string, Unit[]>();
for (const unit of UNITS) {
  append(BY_NAME, unit.name, unit);
  const spellings = [unit.name.toLowerCase(), ...(OTHER_SPELLINGS[unit.name] ?? [])];
  for (const spelling of spellings) append(BY_LOWER_CASE, spelling, unit);
}

function unitsNamed(written: string): Unit[] {
  const name = written.trim().replaceAll('\u00b5', 'μ');
  const exact = BY_NAME.get(name);
  if (exact) return exact;
  const lower = name.toLowerCase();
  const singular = lower.length > 3 ? lower.replace(/s$/, '') : lower;
  const loose = BY_LOWER_CASE.get(lower) ?? BY_LOWER_CASE.get(singular) ?? [];
  // Only its case tells milli from mega, as in mW and MW, or in meV and MeV.
  const dependsOnCase = /^m(hz|w|ev|v|a)$/.test(lower) || /^(Mm|Ms|[pyz]w)$/.test(name);
  const isAmbiguous = loose.some((unit) => unit.name !== loose[0]?.name);
  return dependsOnCase || isAmbiguous ? [] : loose;
}

/** Doubles hold 15 digits, and rounding to them makes 0.3 km exactly 300 m. */
const tidy = (number: number): number => Number(number.toPrecision(15));

function between(source: Unit, target: Unit): (value: number) => number {
  if (source.logarithmic) {
    return (value) => tidy((10 ** (value / 10) * source.factor) / target.factor);
  }
  if (target.logarithmic) {
    return (value) => tidy(10 * Math.log10((value * source.factor) / target.factor));
  }
  const shift = source.offset - target.offset;
  // A sum is only as exact as its larger term, so 273.16 K is rounded to 0.01 degC.
  if (shift !== 0) return (value) => tidy(Number((value + shift).toFixed(12)));
  if (source.factor === target.factor) return (value) => value;
  return (value) => tidy((value * source.factor) / target.factor);
}

/** Turns values in one unit into another, or is `undefined` if they measure different things. */
export function unitConverter(from: string, to: string): ((value: number) => number) | undefined {
  if (from.trim() === to.trim()) return (value) => value;
  const targets = unitsNamed(to);
  for (const source of unitsNamed(from)) {
    const target = targets.find(({ type }) => type === source.type);
    if (target) return target === source ? (value) => value : between(source, target);
  }
  return undefined;
}

export function convertUnit(value: number, from: string, to: string): number | undefined {
  return unitConverter(from, to)?.(value);
}

/**
 * An element's number in the unit wanted. It is `undefined` if the element is no number, or if its
 * own unit is absent or does not convert: a unit is never assumed.
 */
export function quantityIn(element: Element | undefined, wanted: string): number | undefined {
  const text = element?.text.trim();
  const unit = attribute(element, 'unit');
  if (!text || !unit || !Number.isFinite(Number(text))) return undefined;
  return convertUnit(Number(text), unit, wanted);
}
