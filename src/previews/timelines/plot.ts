import { html, type Markup } from '../../markup/html.ts';
import { counted, formatCount } from '../../markup/quantities.ts';
import { percent } from '../plots/frame.ts';
import type { TimelineBin } from './bins.ts';

/** WCAG asks for targets of 24 px, so a narrow screen scrolls the plot and never squeezes it. */
const BAR_PITCH = 25;
const TOP = 18;
const BASE = 118;
const HEIGHT = 140;
const CHARACTER_WIDTH = 7.5;

function shortCount(count: number): string {
  if (count < 1000) return String(count);
  return count < 999_500 ? `${Math.round(count / 1e3)}k` : `${Math.round(count / 1e6)}M`;
}

export interface Timeline {
  svg: Markup;
  caption: string;
}

/** `x` gives a place across the bin, from 0 to 1. */
function bar(bin: TimelineBin, most: number, x: (within: number) => number, href: string): Markup {
  const height = Math.max(2, Math.round((bin.count / most) * (BASE - TOP)));
  const period = bin.from === bin.to ? bin.from : `${bin.from} to ${bin.to}`;
  const columns = (from: number, to: number): Markup =>
    html`x="${percent(x(from))}" width="${percent(x(to) - x(from))}"`;
  const parts = [
    html`<title>${period}: ${counted(bin.count, 'product')}</title>`,
    html`<rect class="target" ${columns(0, 1)} height="${BASE}"/>`,
    html`<rect class="bar" ${columns(0.06, 0.94)} y="${BASE - height}" height="${height}"/>`,
    html`<text x="${percent(x(0.5))}" y="${BASE - height - 4}" text-anchor="middle">${shortCount(bin.count)}</text>`,
  ];
  return html`<a href="${href}">${parts}</a>`;
}

function dateTick(date: string, at: number): Markup {
  const x = percent(at);
  const line = html`<line x1="${x}" x2="${x}" y1="${BASE}" y2="${BASE + 18}"/>`;
  return html`${line}<text x="${x}" dx="3" y="${BASE + 16}">${date}</text>`;
}

/** A bar for each bin, linked to the address that `href` gives. Empty bins have no link. */
export function timeline(
  bins: TimelineBin[],
  href: (bin: TimelineBin) => string,
): Timeline | undefined {
  const first = bins[0];
  const last = bins.at(-1);
  if (!first || !last) return undefined;
  const most = bins.reduce((highest, bin) => Math.max(highest, bin.count), 1);
  const bars = bins.map(
    (bin, index) =>
      bin.count > 0 && bar(bin, most, (within) => (index + within) / bins.length, href(bin)),
  );
  const every = Math.ceil((first.from.length * CHARACTER_WIDTH + 10) / BAR_PITCH);
  const dates = bins.map((bin, index) => {
    const fits = index % every === 0 && (index === 0 || index + every <= bins.length);
    return fits && dateTick(bin.from, index / bins.length);
  });

  const width = Math.max(bins.length, every) * BAR_PITCH;
  const span = first.from === last.to ? `in ${last.to}` : `from ${first.from} to ${last.to}`;
  const content = html`${bars}<line x2="100%" y1="${BASE}" y2="${BASE}"/>${dates}`;
  return {
    svg: html`<svg role="group" aria-label="Products ${span}" width="${width}" height="${HEIGHT}">${content}</svg>`,
    caption: `Products with data in each period ${span} (UTC), up to ${formatCount(most)}. A bar leads to the search for its period.`,
  };
}
