import { html, type Markup } from '../../markup/html.ts';
import { counted, formatCount } from '../../markup/quantities.ts';
import { percent } from '../plots/frame.ts';
import type { TimelineBin } from './bins.ts';

/** WCAG asks for targets of 24 px, so a narrow screen scrolls the plot and never squeezes it. */
const BAR_PITCH = 25;
const [TOP, BASE, HEIGHT] = [18, 118, 140];
const CHARACTER_WIDTH = 7.5;

function shortCount(count: number): string {
  if (count < 1000) return String(count);
  return count < 999_500 ? `${Math.round(count / 1e3)}k` : `${Math.round(count / 1e6)}M`;
}

/** A bar for each bin, linked to the address that `href` gives. Empty bins have no link. */
export function timelinePlot(bins: TimelineBin[], href: (bin: TimelineBin) => string): Markup {
  const [first, last] = [bins[0], bins.at(-1)];
  if (!first || !last) return html``;
  const most = bins.reduce((highest, bin) => Math.max(highest, bin.count), 1);
  const share = 1 / bins.length;

  const bars = bins.map((bin, index) => {
    if (bin.count === 0) return undefined;
    const height = Math.max(2, Math.round((bin.count / most) * (BASE - TOP)));
    const period = bin.from === bin.to ? bin.from : `${bin.from} to ${bin.to}`;
    const x = (within: number): string => percent((index + within) * share);
    return html`<a href="${href(bin)}"><title>${period}: ${counted(bin.count, 'product')}</title><rect class="target" x="${x(0)}" width="${percent(share)}" height="${BASE}"/><rect class="bar" x="${x(0.06)}" y="${BASE - height}" width="${percent(share * 0.88)}" height="${height}"/><text x="${x(0.5)}" y="${BASE - height - 4}" text-anchor="middle">${shortCount(bin.count)}</text></a>`;
  });

  const every = Math.ceil((first.from.length * CHARACTER_WIDTH + 10) / BAR_PITCH);
  const dates = bins.map((bin, index) => {
    if (index % every !== 0 || (index > 0 && index + every > bins.length)) return undefined;
    const x = percent(index * share);
    return html`<line x1="${x}" x2="${x}" y1="${BASE}" y2="${BASE + 18}"/><text x="${x}" dx="3" y="${BASE + 16}">${bin.from}</text>`;
  });

  const width = Math.max(bins.length, every) * BAR_PITCH;
  const span = first.from === last.to ? `in ${last.to}` : `from ${first.from} to ${last.to}`;
  return html`<figure class="timeline"><div class="scroll" tabindex="0" role="group" aria-label="Coverage timeline"><svg role="group" aria-label="Products ${span}" width="${width}" height="${HEIGHT}">${bars}<line x2="100%" y1="${BASE}" y2="${BASE}"/>${dates}</svg></div><figcaption>Products with data in each period ${span} (UTC), up to ${formatCount(most)}. A bar leads to the search for its period.</figcaption></figure>`;
}
