import type { Box } from '../../engine/box.ts';

/** The part of a body that a map shows. It is twice as wide as high, and `west` may be negative. */
export type Extent = Box;

export const wholeBody = (west: number): Extent => ({
  west,
  east: west + 360,
  south: -90,
  north: 90,
});

const MARGIN = 1.3;
const NARROWEST = 0.02;
/** A lone point gets this much ground around it. */
const AROUND_A_POINT = 20;

/** The shortest run of longitudes that holds every box: all but the widest gap between them. */
function longitudesOf(boxes: readonly Box[]): { west: number; width: number } {
  const sorted = boxes.toSorted((a, b) => a.west - b.west);
  // What reaches past the seam covers the start of the next turn.
  let reached = sorted.reduce((east, box) => Math.max(east, box.east), 0) - 360;
  let widest = { west: 0, width: 360 };
  for (const { west, east } of sorted) {
    const width = 360 - (west - reached);
    if (width < widest.width) widest = { west, width };
    reached = Math.max(reached, east);
  }
  return widest;
}

/** An extent that shows all the boxes whole, also where they lie on both sides of the seam. */
export function extentAround(boxes: readonly Box[]): Extent {
  if (boxes.length === 0) return wholeBody(0);
  const longitudes = longitudesOf(boxes);
  const south = boxes.reduce((least, box) => Math.min(least, box.south), 90);
  const north = boxes.reduce((most, box) => Math.max(most, box.north), -90);
  const needed = Math.max(longitudes.width, 2 * (north - south)) * MARGIN;
  const width = Math.max(needed || AROUND_A_POINT, NARROWEST);
  const middle = longitudes.west + longitudes.width / 2;
  if (width >= 360) return wholeBody(longitudes.west + longitudes.width > 360 ? -180 : 0);
  const bottom = Math.min(90 - width / 2, Math.max(-90, (south + north) / 2 - width / 4));
  return {
    west: middle - width / 2,
    east: middle + width / 2,
    south: bottom,
    north: bottom + width / 2,
  };
}

/** Turns degrees into pixels and back. The sky is seen from within, so its east is on the left. */
export class Projection {
  readonly extent: Extent;
  readonly width: number;
  readonly height: number;
  readonly isSky: boolean;

  constructor(extent: Extent, width: number, isSky: boolean) {
    this.extent = extent;
    this.width = width;
    this.height = width / 2;
    this.isSky = isSky;
  }

  get degrees(): number {
    return this.extent.east - this.extent.west;
  }

  x(longitude: number): number {
    const share = (longitude - this.extent.west) / this.degrees;
    return (this.isSky ? 1 - share : share) * this.width;
  }

  y(latitude: number): number {
    return ((this.extent.north - latitude) / this.degrees) * this.width;
  }

  longitudeAt(share: number): number {
    return this.extent.west + (this.isSky ? 1 - share : share) * this.degrees;
  }

  latitudeAt(share: number): number {
    return this.extent.north - (share * this.degrees) / 2;
  }

  /** What to add to a box's longitudes for each time that it shows. */
  turnsOf({ west, east }: Box): number[] {
    return [-720, -360, 0, 360].filter(
      (turn) => west + turn <= this.extent.east && east + turn >= this.extent.west,
    );
  }
}
