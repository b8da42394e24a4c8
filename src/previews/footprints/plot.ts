import { html, type Markup } from '../../markup/html.ts';
import { counted } from '../../markup/quantities.ts';
import { SKY, type Footprint } from '../../pds4/footprints.ts';
import { plotFrame, type PlotAxis } from '../plots/frame.ts';

export interface FootprintItem {
  footprint: Footprint;
  title: string;
  href?: string;
}

/** More footprints than this are filled faintly, or their overlaps would hide the outlines. */
const CROWD = 12;

const degrees = (angle: number): number => Math.round(angle * 100) / 100;

/** The sky is seen from inside, so east is to the left. */
function axesOf(isSky: boolean): { x: PlotAxis; y: PlotAxis } {
  const ticks = (angles: number[], at: (angle: number) => number): PlotAxis['ticks'] =>
    angles.map((angle) => ({ at: at(angle), label: `${angle}°` }));
  return {
    x: {
      title: isSky ? 'Right ascension' : 'Longitude (degrees east)',
      ticks: ticks([0, 90, 180, 270, 360], (angle) => (isSky ? 360 - angle : angle) / 360),
    },
    y: {
      title: isSky ? 'Declination' : 'Latitude',
      ticks: ticks([-90, -45, 0, 45, 90], (angle) => (angle + 90) / 180),
    },
  };
}

function boxPath(west: number, east: number, { south, north }: Footprint): string {
  const [left, right, top, bottom] = [west, east, 90 - north, 90 - south].map(degrees);
  return `M${left} ${top}H${right}V${bottom}H${left}Z`;
}

/** What lies past 360° is drawn again from 0°. */
function pathOf(footprint: Footprint): string {
  const { west, east, outline } = footprint;
  if (!outline) {
    const beyond = east > 360 ? boxPath(0, east - 360, footprint) : '';
    return boxPath(west, Math.min(east, 360), footprint) + beyond;
  }
  const polygon = (shift: number): string =>
    `M${outline.map(([x, y]) => `${degrees(x - shift)} ${degrees(90 - y)}`).join(' ')}Z`;
  return polygon(0) + (east > 360 ? polygon(360) : '');
}

const area = ({ west, east, south, north }: Footprint): number => (east - west) * (north - south);

function extentOf({ west, east, south, north, target }: Footprint): string {
  const across = `${degrees(west)}° to ${degrees(east > 360 ? east - 360 : east)}°`;
  const up = `${degrees(south)}° to ${degrees(north)}°`;
  if (target === SKY) return `right ascension ${across}, declination ${up}`;
  return `${across} east, latitude ${up}`;
}

function shape({ footprint, title, href }: FootprintItem): Markup {
  const tiny = footprint.east - footprint.west < 2 && footprint.north - footprint.south < 2;
  const path = html`<path class="${tiny ? 'spot' : 'ground'}" d="${pathOf(footprint)}"/>`;
  const name = html`<title>${title}</title>`;
  // Shapes overlap and may be tiny, so the list below the plot serves keyboards and fingers.
  return href
    ? html`<a href="${href}" tabindex="-1">${name}${path}</a>`
    : html`<g>${name}${path}</g>`;
}

export interface FootprintMap {
  svg: Markup;
  caption: string;
  /** The same footprints in words. It is empty where the caption describes the only one. */
  list: { title: string; href: string | undefined; extent: string }[];
}

/** Footprints on a whole-body grid, with small ones above large ones. */
export function footprintMap(target: string, items: FootprintItem[]): FootprintMap {
  const shapes = items.toSorted((a, b) => area(b.footprint) - area(a.footprint)).map(shape);
  const isSky = target === SKY;
  const place = isSky ? 'the sky' : target;
  const summary = `${counted(items.length, 'footprint')}${place && ` on ${place}`}`;
  const content = isSky ? html`<g transform="matrix(-1 0 0 1 360 0)">${shapes}</g>` : shapes;
  const linked = items.some((item) => item.href);
  const crowded = items.length > CROWD && ' crowded';
  const marks = html`<svg class="clipped${crowded}" viewBox="0 0 360 180" preserveAspectRatio="none">${content}</svg>`;
  const svg = plotFrame({ ...axesOf(isSky), label: summary, marks, linked });
  const only = items.length === 1 && !linked ? items[0] : undefined;
  if (only) return { svg, caption: `${summary}: ${extentOf(only.footprint)}.`, list: [] };
  const list = items.map(({ footprint, title, href }) => ({
    title,
    href,
    extent: extentOf(footprint),
  }));
  return { svg, caption: `${summary}.`, list };
}
