import { html, type Content } from '../../../markup/html.ts';
import type { Footprint, Vertex } from '../../../pds4/footprints.ts';
import type { Box } from '../../engine/box.ts';
import type { Projection } from './extent.ts';

/** A footprint smaller than this many pixels is drawn as a dot. */
const DOT = 5;
const GRID_STEPS = [0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 45, 60, 90];
const PIXELS_PER_STEP = 56;

function cornersOf({ west, east, south, north }: Box): Vertex[] {
  return [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
  ];
}

/** Fills are translucent, so ground that many products cover is darker. */
export function paintFootprints(
  context: CanvasRenderingContext2D,
  footprints: readonly Footprint[],
  projection: Projection,
  colour: string,
  strength: number,
): void {
  const scale = projection.width / projection.degrees;
  const isCrowded = footprints.length > 2000;
  context.fillStyle = colour;
  context.strokeStyle = colour;
  for (const footprint of footprints) {
    const { west, east, south, north } = footprint;
    const size = Math.max(east - west, north - south) * scale;
    for (const turn of projection.turnsOf(footprint)) {
      if (size < DOT) {
        const dot = isCrowded ? 2 : DOT;
        const [x, y] = [projection.x((west + east) / 2 + turn), projection.y((south + north) / 2)];
        context.globalAlpha = strength * (isCrowded ? 0.4 : 0.9);
        context.fillRect(x - dot / 2, y - dot / 2, dot, dot);
        continue;
      }
      context.beginPath();
      for (const [longitude, latitude] of footprint.outline ?? cornersOf(footprint)) {
        context.lineTo(projection.x(longitude + turn), projection.y(latitude));
      }
      context.closePath();
      // A map of the whole body would only tint everything.
      context.globalAlpha = strength * (isCrowded || east - west >= 360 ? 0.03 : 0.16);
      context.fill();
      context.globalAlpha = strength * (isCrowded ? 0.15 : 0.9);
      context.stroke();
    }
  }
}

function multiples(step: number, from: number, to: number): number[] {
  const first = Math.ceil(from / step);
  const count = Math.floor(to / step) - first + 1;
  return Array.from({ length: count }, (_, i) => (first + i) * step);
}

const degrees = (value: number): string => `${Number(value.toFixed(3))}°`;

export function grid(projection: Projection): Content {
  const { extent, width, height, isSky } = projection;
  const least = (PIXELS_PER_STEP * projection.degrees) / width;
  const step = GRID_STEPS.find((one) => one >= least) ?? 90;
  const meridians = multiples(step, extent.west, extent.east).map((longitude) => {
    const x = projection.x(longitude);
    const text = degrees(((longitude % 360) + 360) % 360) + (isSky ? '' : 'E');
    const label =
      x > 24 && x < width - 44 && html`<text x="${x + 3}" y="${height - 4}">${text}</text>`;
    return html`<path d="M${x} 0V${height}"/>${label}`;
  });
  const parallels = multiples(step, extent.south, extent.north).map((latitude) => {
    const y = projection.y(latitude);
    const side = latitude > 0 ? 'N' : latitude < 0 ? 'S' : '';
    const text = isSky ? degrees(latitude) : degrees(Math.abs(latitude)) + side;
    const label = y > 14 && y < height - 14 && html`<text x="3" y="${y - 3}">${text}</text>`;
    return html`<path d="M0 ${y}H${width}"/>${label}`;
  });
  return html`<g class="map-grid">${meridians}${parallels}</g>`;
}

/** In two parts, where the edge of the map cuts it. */
export function boxOutline(box: Box, projection: Projection): Content {
  return projection.turnsOf(box).map((turn) => {
    const corners = cornersOf(box).map(([x, y]) => `${projection.x(x + turn)},${projection.y(y)}`);
    return html`<polygon class="map-box" points="${corners.join(' ')}"/>`;
  });
}
