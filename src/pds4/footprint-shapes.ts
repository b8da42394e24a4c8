/** Longitude and latitude, in degrees. */
export type Vertex = [number, number];

/** In degrees east. `west` is from 0 to 360, and `east` passes 360 where it crosses the seam. */
export interface Footprint {
  west: number;
  east: number;
  south: number;
  north: number;
  /** A polygon, or the two ends of a track, where the label gives more than a box. */
  outline?: Vertex[];
  /** The body, where the geometry names its own. */
  target?: string;
}

const MOST_VERTICES = 64;

const round = (degrees: number): number => Math.round(degrees * 1e4) / 1e4 + 0;
const wrap = (degrees: number): number => ((degrees % 360) + 360) % 360;

export function box(
  west: number,
  east: number,
  south: number,
  north: number,
): Footprint | undefined {
  const edges = [west, east, south, north];
  // Ring maps fill the box with zeros.
  if (edges.some(Number.isNaN) || edges.every((edge) => edge === 0)) return undefined;
  const width = round(Math.abs(east - west)) >= 360 ? 360 : wrap(east - west);
  const start = width === 360 ? 0 : wrap(round(west));
  return {
    west: round(start),
    east: round(start + width),
    south: round(Math.min(south, north)),
    north: round(Math.max(south, north)),
  };
}

/** Joins vertices the short way round, so an outline stays whole across the seam. */
export function outlined(all: Vertex[]): Footprint | undefined {
  if (all.length === 0 || all.flat().some(Number.isNaN)) return undefined;
  const step = Math.ceil(all.length / MOST_VERTICES);
  let previous = all[0]?.[0] ?? 0;
  const follow = ([longitude, latitude]: Vertex): Vertex => {
    previous += wrap(longitude - previous + 180) - 180;
    return [previous, round(latitude)];
  };
  const vertices = all.filter((_, index) => index % step === 0).map(follow);
  const [first = [0, 0]] = vertices;
  const closing = follow(first);
  if (vertices.length > 2 && Math.abs(closing[0] - first[0]) > 180) {
    // An outline that goes once round the body encloses the nearer pole.
    const pole = vertices.reduce((sum, [, latitude]) => sum + latitude, 0) < 0 ? -90 : 90;
    vertices.push(closing, [closing[0], pole], [first[0], pole]);
  }
  const [longitudes, latitudes] = [vertices.map(([x]) => x), vertices.map(([, y]) => y)];
  const west = Math.min(...longitudes);
  const shift = wrap(west) - west;
  return {
    west: round(west + shift),
    east: round(Math.max(...longitudes) + shift),
    south: Math.min(...latitudes),
    north: Math.max(...latitudes),
    outline: vertices.map(([longitude, latitude]) => [round(longitude + shift), latitude]),
  };
}

/** Corners in order around their middle, since labels list them in any order. */
export function inRingOrder(corners: Vertex[]): Vertex[] {
  const radians = Math.PI / 180;
  const sum = (part: (longitude: number, latitude: number) => number): number =>
    corners.reduce((total, [x, y]) => total + part(x * radians, y * radians), 0);
  const [x, y] = [
    sum((a, b) => Math.cos(b) * Math.cos(a)),
    sum((a, b) => Math.cos(b) * Math.sin(a)),
  ];
  const middle = {
    longitude: Math.atan2(y, x),
    latitude: Math.atan2(
      sum((_, b) => Math.sin(b)),
      Math.hypot(x, y),
    ),
  };
  // Bearings on the sphere hold across the seam and around a pole.
  const bearing = ([longitude, latitude]: Vertex): number => {
    const [across, up] = [longitude * radians - middle.longitude, latitude * radians];
    return Math.atan2(
      Math.sin(across) * Math.cos(up),
      Math.cos(middle.latitude) * Math.sin(up) -
        Math.sin(middle.latitude) * Math.cos(up) * Math.cos(across),
    );
  };
  return corners.toSorted((a, b) => bearing(a) - bearing(b));
}
