// The surface of the invented moon. Everything is seeded, so each run gives the same archive.

export function random(seed) {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

const RADIANS = Math.PI / 180;
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const clamp = (x, low = 0, high = 1) => Math.min(high, Math.max(low, x));
export const bell = (x, width) => Math.exp(-((x / width) ** 2));

export function direction(longitude, latitude) {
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

function noise(point, scale) {
  const place = point.map((x) => x * scale + 1000);
  const weights = place.map((x) => (x % 1) ** 2 * (3 - 2 * (x % 1)));
  let sum = 0;
  for (let corner = 0; corner < 8; corner++) {
    let [index, weight] = [0, 1];
    for (let axis = 0; axis < 3; axis++) {
      const far = (corner >> axis) & 1;
      index = index * 32 + ((place[axis] + far) & 31);
      weight *= far ? weights[axis] : 1 - weights[axis];
    }
    sum += LATTICE[index] * weight;
  }
  return sum;
}

function roughness(point, scale, octaves) {
  let sum = 0;
  for (let i = 0; i < octaves; i++) sum += noise(point, scale * 2 ** i) * 0.55 ** i;
  return sum;
}

/** Height in radii, albedo, and how much the ice is stained, at a point of the unit sphere. */
export function surface(point) {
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
export function photograph({ longitude, latitude, halfWidth, sunLongitude }, size) {
  const axes = [
    direction(longitude + 90, 0),
    direction(longitude, latitude + 90),
    direction(longitude, latitude),
  ];
  const sun = direction(sunLongitude, 12);
  const step = halfWidth / size;
  return Array.from({ length: size * size }, (_, i) => {
    const x = (2 * (i % size) + 1 - size) * step;
    const y = (size - 1 - 2 * Math.floor(i / size)) * step;
    if (x * x + y * y >= 1) return undefined;
    const z = Math.sqrt(1 - x * x - y * y);
    const point = [0, 1, 2].map((k) => x * axes[0][k] + y * axes[1][k] + z * axes[2][k]);
    const ground = surface(point);
    const incidence = dot(point, sun);
    const sunward = point.map((c, k) => c + step * (sun[k] - incidence * c));
    const slope = (surface(sunward).height - ground.height) / step;
    const light = clamp(incidence - slope * clamp(1 + incidence * 8)) ** 0.8;
    return { ...ground, point, light };
  });
}

/** The box of longitude and latitude that holds the pixels. */
export function bounds(pixels, centreLongitude) {
  const points = pixels.filter(Boolean).map(({ point }) => point);
  const longitudes = points.map(
    ([x, y]) =>
      ((Math.atan2(y, x) / RADIANS - centreLongitude + 900) % 360) - 180 + centreLongitude,
  );
  const latitudes = points.map(([, , z]) => Math.asin(z) / RADIANS);
  const range = (list) => [Math.min(...list), Math.max(...list)];
  const [west, east] = range(longitudes).map((x) => ((x + 360) % 360).toFixed(1));
  const [south, north] = range(latitudes).map((x) => x.toFixed(1));
  return { west, east, north, south };
}
