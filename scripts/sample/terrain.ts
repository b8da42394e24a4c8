// The surface of the invented moon. Everything is seeded, so each run gives the same archive.

export type Vector = [x: number, y: number, z: number];

export interface Ground {
  /** In radii. */
  height: number;
  albedo: number;
  /** How much the ice is stained, from 0 to 1. */
  stain: number;
}

/** A point of the surface as the camera sees it. A pixel that shows space is `undefined`. */
export type Pixel = (Ground & { point: Vector; light: number }) | undefined;

/** Where the camera looks. `halfWidth` is half of what the frame spans, in radii. */
export interface View {
  longitude: number;
  latitude: number;
  halfWidth: number;
  sunLongitude: number;
}

export type Box = Record<'west' | 'east' | 'north' | 'south', number | string>;

export function random(seed: number): () => number {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

const AXES = [0, 1, 2] as const;
const vector = (part: (axis: 0 | 1 | 2) => number): Vector => [part(0), part(1), part(2)];

const RADIANS = Math.PI / 180;
export const dot = (a: Vector, b: Vector) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const clamp = (x: number, low = 0, high = 1) => Math.min(high, Math.max(low, x));
export const bell = (x: number, width: number) => Math.exp(-((x / width) ** 2));

export function direction(longitude: number, latitude: number): Vector {
  const [lon, lat] = [longitude * RADIANS, latitude * RADIANS];
  return [Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat)];
}

const next = random(7);
const anywhere = () => direction(next() * 360, Math.asin(next() * 2 - 1) / RADIANS);
const LATTICE = Array.from({ length: 32 ** 3 }, () => next() * 2 - 1);
const CRATERS = [
  { centre: direction(62, 14), radius: 0.19, fresh: true },
  { centre: direction(215, 28), radius: 0.3, fresh: false },
  ...Array.from({ length: 700 }, () => ({
    centre: anywhere(),
    radius: 0.014 + 0.11 * next() ** 7,
    fresh: next() < 0.12,
  })),
];
const RIFTS = Array.from({ length: 14 }, () => ({ pole: anywhere(), offset: next() * 0.6 }));

function noise(point: Vector, scale: number): number {
  const place = vector((axis) => point[axis] * scale + 1000);
  const weights = vector((axis) => (place[axis] % 1) ** 2 * (3 - 2 * (place[axis] % 1)));
  let sum = 0;
  for (let corner = 0; corner < 8; corner++) {
    let [index, weight] = [0, 1];
    for (const axis of AXES) {
      const far = (corner >> axis) & 1;
      index = index * 32 + ((place[axis] + far) & 31);
      weight *= far ? weights[axis] : 1 - weights[axis];
    }
    sum += (LATTICE[index] ?? 0) * weight;
  }
  return sum;
}

function roughness(point: Vector, scale: number, octaves: number): number {
  let sum = 0;
  for (let i = 0; i < octaves; i++) sum += noise(point, scale * 2 ** i) * 0.55 ** i;
  return sum;
}

/** The ground at a point of the unit sphere. */
export function surface(point: Vector): Ground {
  let height = 0.004 * roughness(point, 7, 5);
  let stain = clamp(0.2 + 0.8 * roughness(point, 1.9, 6) - 0.6 * point[2] ** 4) * 0.75;
  const wander = 0.03 * roughness(point, 3, 3);
  for (const { pole, offset } of RIFTS) {
    const depth =
      bell(dot(point, pole) - offset + wander, 0.013) *
      clamp(0.5 + dot(point, [pole[1], pole[2], pole[0]]) * 1.5);
    height -= 0.003 * depth;
    stain += (1 - stain) * 0.8 * depth;
  }
  for (const { centre, radius, fresh } of CRATERS) {
    const squared = 2 - 2 * dot(point, centre);
    if (squared > 9 * radius ** 2) continue;
    const r = Math.sqrt(Math.max(0, squared)) / radius;
    const peak = radius > 0.1 ? 0.7 * bell(r, 0.15) : 0;
    height += 0.055 * radius ** 0.85 * (Math.min(0, r ** 4 - 1) + 0.4 * bell(r - 1, 0.2) + peak);
    if (fresh) stain *= 1 - bell(r, 1.6);
  }
  return { height, stain, albedo: 0.84 - 0.5 * stain + 7 * height + 0.025 * noise(point, 60) };
}

/** What a distant camera sees: for each pixel from the top left, the lit surface or nothing. */
export function photograph(
  { longitude, latitude, halfWidth, sunLongitude }: View,
  size: number,
): Pixel[] {
  const right = direction(longitude + 90, 0);
  const up = direction(longitude, latitude + 90);
  const centre = direction(longitude, latitude);
  const sun = direction(sunLongitude, 12);
  const step = halfWidth / size;
  return Array.from({ length: size * size }, (_, i) => {
    const x = (2 * (i % size) + 1 - size) * step;
    const y = (size - 1 - 2 * Math.floor(i / size)) * step;
    if (x * x + y * y >= 1) return undefined;
    const z = Math.sqrt(1 - x * x - y * y);
    const point = vector((k) => x * right[k] + y * up[k] + z * centre[k]);
    const ground = surface(point);
    const incidence = dot(point, sun);
    const sunward = vector((k) => point[k] + step * (sun[k] - incidence * point[k]));
    const slope = (surface(sunward).height - ground.height) / step;
    const light = clamp(incidence - slope * clamp(1 + incidence * 8)) ** 0.8;
    return { ...ground, point, light };
  });
}

/** The box of longitude and latitude that holds the pixels. */
export function bounds(pixels: Pixel[], centreLongitude: number): Box {
  const points = pixels.filter((pixel) => pixel !== undefined).map(({ point }) => point);
  const longitudes = points.map(
    ([x, y]) =>
      ((Math.atan2(y, x) / RADIANS - centreLongitude + 900) % 360) - 180 + centreLongitude,
  );
  const latitudes = points.map(([, , z]) => Math.asin(z) / RADIANS);
  const east = (longitude: number): string => ((longitude + 360) % 360).toFixed(1);
  return {
    west: east(Math.min(...longitudes)),
    east: east(Math.max(...longitudes)),
    north: Math.max(...latitudes).toFixed(1),
    south: Math.min(...latitudes).toFixed(1),
  };
}
