import { formatTime } from '../../../pds4/times.ts';
import { formatRoughly } from '../../../previews/format-value.ts';

const [SECOND, MINUTE, DAY] = [1000, 60_000, 86_400_000];
/** A `Date` holds no time further from 1970. */
const LAST_TIME = 8.64e15;

export function timeText(time: number): string {
  return Math.abs(time) <= LAST_TIME ? formatTime(time) : '';
}

/** Clock times, with the day beneath wherever it changes. */
export function timeTicks(times: number[], step: number): string[] {
  const parts = times.map((time) => timeText(time).split('T'));
  return parts.map(([day = '', clock = ''], index) => {
    if (step >= DAY) return day;
    const shown = clock.slice(0, step >= MINUTE ? 5 : step >= SECOND ? 8 : 12);
    return day === parts[index - 1]?.[0] ? shown : `${shown}\n${day}`;
  });
}

/** As few digits as tell the ticks apart. A logarithmic axis leaves some ticks without a label. */
export function numberTicks(ticks: (number | null)[]): string[] {
  const numbers = ticks.filter((tick) => tick !== null);
  const least = Math.min(
    ...numbers.slice(1).map((tick, at) => Math.abs(tick - (numbers[at] ?? 0))),
  );
  return ticks.map((tick) => {
    if (tick === null) return '';
    const isWhole = Number.isInteger(tick);
    if (isWhole && Math.abs(tick) < 1e6) return String(tick);
    const digits = Math.ceil(Math.log10(Math.abs(tick) / least)) + 2;
    const short = formatRoughly(tick, Math.max(3, Math.min(15, digits || 0)));
    return isWhole && String(tick).length <= short.length + 1 ? String(tick) : short;
  });
}
