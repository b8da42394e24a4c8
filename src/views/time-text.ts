/** `2018-04-21T12:00:00.000Z` as `2018-04-21 12:00:00`. The full label has it as written. */
const plainTime = (time: string): string => time.replace(/(?<=\d)T/, ' ').replace(/(\.0+)?Z$/, '');

export const toSecond = (time: string): string => time.replace('T', ' ').replace(/[.Z].*/, '');

export function timeRange(start: string, stop: string): string {
  const [from, to] = [plainTime(start), plainTime(stop)];
  if (!from) return to && `Until ${to} UTC`;
  if (!to) return `From ${from} UTC`;
  return from === to ? `${from} UTC` : `${from} to ${to} UTC`;
}

/** The days alone, for the span of many products. */
export function dayRange({ start, stop }: { start: string; stop: string }): string {
  const [from, to] = [start, stop].map((time) => time.replace(/T.*|Z$/, ''));
  return from === to ? `${from}` : `${from} to ${to}`;
}
