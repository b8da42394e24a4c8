import { html, type Markup } from '../../markup/html.ts';
import { shorten } from '../../markup/quantities.ts';

export interface Tick {
  /** From 0 at the left or bottom to 1. */
  at: number;
  label: string;
}

export interface PlotAxis {
  title: string;
  /** Follows the title, and is needed to read the ticks, so it is never cut. */
  note?: string;
  ticks: Tick[];
}

interface Frame {
  x: PlotAxis;
  y: PlotAxis;
  /** What the plot shows, for those who cannot see it. */
  label: string;
  marks: Markup;
  linked?: boolean;
  /** Leaves room for a colour scale. */
  isMap?: boolean;
}

/** As many characters as fit a narrow phone. */
const LONGEST_TITLE = 46;

export const percent = (fraction: number): string => `${Math.round(fraction * 1e4) / 100}%`;

const titleOf = ({ title, note = '' }: PlotAxis): string =>
  shorten(title, LONGEST_TITLE - note.length) + note;

/** Axes round some marks. Positions are percentages, so text keeps its size at any width. */
export function plotFrame({ x, y, label, marks, linked, isMap }: Frame): Markup {
  const across = x.ticks.map(({ at, label: text }) => {
    const left = percent(at);
    return html`<line x1="${left}" x2="${left}" y2="100%"/><text x="${left}" y="100%" dy="16">${text}</text>`;
  });
  const up = y.ticks.map(({ at, label: text }) => {
    const top = percent(1 - at);
    return html`<line x2="100%" y1="${top}" y2="${top}"/><text x="-6" y="${top}" dy="4">${text}</text>`;
  });
  const ticks = html`<g text-anchor="middle">${across}</g><g text-anchor="end">${up}</g>`;
  const yTitle = html`<text x="-60" y="-14">${titleOf(y)}</text>`;
  const xTitle = html`<text x="50%" dx="-16" y="100%" dy="36" text-anchor="middle">${titleOf(x)}</text>`;
  const content = html`${ticks}${yTitle}${xTitle}<rect class="frame" width="100%" height="100%"/>${marks}`;
  const role = linked ? 'group' : 'img';
  return html`<svg class="plot${isMap && ' mapped'}" role="${role}" aria-label="${label}">${content}</svg>`;
}
