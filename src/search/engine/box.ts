import type { Footprint, Vertex } from '../../pds4/footprints.ts';
import { QueryError } from '../keywords/query.ts';

/** In degrees east. `west` is from 0 to 360, and `east` passes 360 where it crosses the seam. */
export type Box = Pick<Footprint, 'west' | 'east' | 'south' | 'north'>;

const wrap = (degrees: number): number => (degrees < 0 ? degrees + 360 : degrees % 360);

/** Reads `west,south,east,north`, with longitudes from -180 or from 0. */
export function readBox(text: string): Box {
  const edges = text.split(',').map((edge) => (edge.trim() ? Number(edge) : NaN));
  const [west = NaN, south = NaN, east = NaN, north = NaN] = edges;
  const isWithin = Math.abs(west) <= 360 && Math.abs(east) <= 360;
  if (edges.length !== 4 || !isWithin || !(-90 <= south && south <= north && north <= 90)) {
    throw new QueryError(
      `“${text}” is not a box. Write west,south,east,north in degrees, such as 350,-20,10,15.5.`,
    );
  }
  if (east - west >= 360) return { west: 0, east: 360, south, north };
  const [start, end] = [wrap(west), wrap(east)];
  return { west: start, east: end < start ? end + 360 : end, south, north };
}

/** Whether any part of a straight line is in the box. */
function crosses([x, y]: Vertex, [toX, toY]: Vertex, box: Box): boolean {
  const partWithin = (from: number, to: number, low: number, high: number): [number, number] => {
    if (from === to) return from >= low && from <= high ? [0, 1] : [1, 0];
    const [a, b] = [(low - from) / (to - from), (high - from) / (to - from)];
    return [Math.min(a, b), Math.max(a, b)];
  };
  const [enterX, leaveX] = partWithin(x, toX, box.west, box.east);
  const [enterY, leaveY] = partWithin(y, toY, box.south, box.north);
  return Math.max(0, enterX, enterY) <= Math.min(1, leaveX, leaveY);
}

function outlineMeets(outline: Vertex[], box: Box): boolean {
  // A box that no edge touches is inside if a ray from its corner crosses an odd number of edges.
  let isInside = false;
  for (const [i, from] of outline.entries()) {
    const to = outline[(i + 1) % outline.length] as Vertex;
    if (crosses(from, to, box)) return true;
    const [[x, y], [toX, toY]] = [from, to];
    if (y > box.south === toY > box.south) continue;
    if (x + ((box.south - y) / (toY - y)) * (toX - x) > box.west) isInside = !isInside;
  }
  return isInside && outline.length > 2;
}

export function overlaps(footprint: Footprint, box: Box): boolean {
  if (footprint.south > box.north || footprint.north < box.south) return false;
  // A pole itself has every longitude.
  if (footprint.south === 90 || footprint.north === -90) return true;
  return [0, 360, -360].some((turn) => {
    const turned = { ...box, west: box.west + turn, east: box.east + turn };
    if (footprint.west > turned.east || footprint.east < turned.west) return false;
    return !footprint.outline || outlineMeets(footprint.outline, turned);
  });
}
