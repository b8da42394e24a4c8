import type { ArrayLayout } from '../../data/array-layout.ts';
import { value, type Element } from '../../pds4/element.ts';
import { utcDay } from '../../pds4/times.ts';

/** Turns a stored time into milliseconds since 1970 UTC. */
type ToDate = (stored: number) => number;

/** Noon on 1 January 2000 in Terrestrial Time, as UTC. */
const J2000 = Date.UTC(2000, 0, 1, 11, 58, 55, 816);
/** The midnights that have followed a leap second since then. */
const LEAPS = ['2006-01', '2009-01', '2012-07', '2015-07', '2017-01'].map((month) =>
  Date.parse(month),
);

/** It leaves out the leap seconds before 1999, which no plot of such a time could show. */
const fromTt2000: ToDate = (nanoseconds) =>
  LEAPS.reduce(
    (time, leap) => (time >= leap + 1000 ? time - 1000 : time),
    J2000 + nanoseconds / 1e6,
  );
const fromCdfEpoch: ToDate = (milliseconds) => utcDay(0, 0, 1) + milliseconds;
const fromUnix: ToDate = (seconds) => seconds * 1000;

/** How an array of times gives dates, where its label or the CDF standard says so. */
export function dateConversion(
  { element, scalar }: ArrayLayout,
  objects: Element[],
): ToDate | undefined {
  const name = value(element, 'name') || value(element, 'local_identifier');
  const words = `${name} ${value(element, 'description')}`;
  const isCdf = objects.some((object) => value(object, 'parsing_standard_id').startsWith('CDF'));
  const isCdfEpoch = isCdf && /^epoch/i.test(name);
  if (/^Signed.SB8$/.test(scalar.dataType) && (isCdfEpoch || /TT2000/i.test(words)))
    return fromTt2000;
  if (/Double$/.test(scalar.dataType) && isCdfEpoch && /^(ms|)$/.test(scalar.unit))
    return fromCdfEpoch;
  return /unix/i.test(words) && /^s(ec(ond)?s?)?$/i.test(scalar.unit) ? fromUnix : undefined;
}
