import { html, type Markup } from '../../markup/html.ts';
import { plotFrame } from './frame.ts';
import { plotScale, type Quantity } from './scale.ts';

export const MOST_POINTS = 400;
const MOST_DOTTED = 40;
/** Marks a break in the line, in a list of indices. */
const GAP = -1;

/** The points to draw. Where there are too many, each run keeps its lowest and highest. */
function pointsToDraw(x: number[], y: number[]): number[] {
  const run = y.length <= MOST_POINTS ? 1 : Math.ceil(y.length / (MOST_POINTS / 2));
  const kept: number[] = [];
  for (let start = 0; start < y.length; start += run) {
    let [low, high] = [GAP, GAP];
    for (let i = start; i < start + run && i < y.length; i++) {
      const value = y[i] ?? NaN;
      if (!Number.isFinite(value) || !Number.isFinite(x[i])) continue;
      if (low === GAP || value < (y[low] ?? 0)) low = i;
      if (high === GAP || value > (y[high] ?? 0)) high = i;
    }
    kept.push(Math.min(low, high));
    if (low !== high) kept.push(Math.max(low, high));
  }
  return kept;
}

/** `y` against `x`, as a line or as dots. `undefined` if no point has both. */
export function linePlot(x: Quantity, y: Quantity, joined: boolean): Markup | undefined {
  const points = pointsToDraw(x.values, y.values);
  if (points.every((index) => index === GAP)) return undefined;
  const [across, up] = [plotScale(x), plotScale(y)];
  let [line, dots] = ['', ''];
  points.forEach((index, at) => {
    if (index === GAP) return;
    const left = Math.round(across.place(x.values[index] ?? 0) * 1000);
    const point = `${left} ${Math.round((1 - up.place(y.values[index] ?? 0)) * 1000)}`;
    const [starts, ends] = [(points[at - 1] ?? GAP) === GAP, (points[at + 1] ?? GAP) === GAP];
    if (joined) line += (starts ? 'M' : ' ') + point;
    if (!joined || (starts && ends) || points.length <= MOST_DOTTED) dots += `M${point}h.01`;
  });
  const marks = html`<svg viewBox="0 0 1000 1000" preserveAspectRatio="none">${line && html`<path class="line" d="${line}"/>`}${dots && html`<path class="dots" d="${dots}"/>`}</svg>`;
  return plotFrame({ x: across, y: up, label: `Plot of ${y.title} against ${x.title}`, marks });
}
