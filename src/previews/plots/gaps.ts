import { median } from '../behaviour.ts';

/** A share of the axis that is too narrow to see. */
export const HAIRLINE = 1 / 500;
/** A step this many times those around it is a gap. The rate of sampling may change on the way. */
const LOCAL = { ratio: 4, steps: 5 };
/** In time, a step is also a gap if it is this far above the usual one, and this wide a share. */
const OVERALL = { ratio: 20, share: 0.02 };

const FEWEST_POSITIONS = 4;

/**
 * The indices before which a line must break, because the positions jump or turn back. Positions
 * run from 0 to 1 along the axis, and each is finite.
 */
export function gapsIn(positions: number[], isTime: boolean): Set<number> {
  // Among so few steps, none is usual.
  if (positions.length < FEWEST_POSITIONS) return new Set();
  const direction = (positions.at(-1) ?? 0) < (positions[0] ?? 0) ? -1 : 1;
  const steps = positions.map((position, i) => direction * (position - (positions[i - 1] ?? NaN)));
  const usualOf = (some: number[]): number => median(some.filter((step) => step > 0)) || 0;
  const usual = isTime ? usualOf(steps) : Infinity;
  const gaps = new Set<number>();
  steps.forEach((step, index) => {
    if (step < -HAIRLINE) gaps.add(index);
    if (!(step > HAIRLINE)) return;
    const before = usualOf(steps.slice(Math.max(0, index - LOCAL.steps), index));
    const after = usualOf(steps.slice(index + 1, index + 1 + LOCAL.steps));
    const around = Math.max(before, after);
    const isLocal = around > 0 && step > around * LOCAL.ratio;
    if (isLocal || (step > OVERALL.share && step > usual * OVERALL.ratio)) gaps.add(index);
  });
  return gaps;
}
