import { attribute, child, children, descendants, numberValue, value } from './element.ts';
import type { Element } from './element.ts';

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

const MOST_FOOTPRINTS = 16;
const MOST_VERTICES = 64;

const round = (degrees: number): number => Math.round(degrees * 1e4) / 1e4 + 0;
const wrap = (degrees: number): number => ((degrees % 360) + 360) % 360;

/** NaN where the angle is absent, nil or out of range, as fill values are. */
function angle(parent: Element | undefined, name: string): number {
  const unit = attribute(child(parent, name), 'unit');
  const perUnit = unit === 'rad' ? 180 / Math.PI : unit === 'mrad' ? 0.18 / Math.PI : 1;
  const degrees = round((numberValue(parent, name) ?? NaN) * perUnit);
  return Math.abs(degrees) <= (/latitude|north|south/.test(name) ? 90 : 360) ? degrees : NaN;
}

function box(west: number, east: number, south: number, north: number): Footprint | undefined {
  const edges = [west, east, south, north];
  // Ring maps fill the box with zeros.
  if (edges.some(Number.isNaN) || edges.every((edge) => edge === 0)) return undefined;
  const width = Math.abs(east - west) >= 360 ? 360 : wrap(east - west);
  const start = width === 360 ? 0 : wrap(west);
  return {
    west: round(start),
    east: round(start + width),
    south: Math.min(south, north),
    north: Math.max(south, north),
  };
}

function mapFootprint(cartography: Element): Footprint | undefined {
  const system = child(cartography, 'Spatial_Reference_Information');
  for (const name of ['Spatial_Domain', 'Secondary_Spatial_Domain']) {
    const domain = child(cartography, name);
    const [direction] = [domain, system].flatMap((at) => descendants(at, 'longitude_direction'));
    const sign = /west/i.test(direction?.text ?? '') ? -1 : 1;
    const edge = (side: string): number =>
      angle(child(domain, 'Bounding_Coordinates'), `${side}_bounding_coordinate`);
    const footprint = box(sign * edge('west'), sign * edge('east'), edge('south'), edge('north'));
    if (footprint) return footprint;
  }
  return undefined;
}

/** Joins vertices the short way round, so an outline stays whole across the seam. */
function outlined(all: Vertex[]): Footprint | undefined {
  if (all.length === 0 || all.flat().some(Number.isNaN)) return undefined;
  const step = Math.ceil(all.length / MOST_VERTICES);
  let previous = all[0]?.[0] ?? 0;
  const follow = ([longitude, latitude]: Vertex): Vertex => {
    previous += wrap(longitude - previous + 180) - 180;
    return [previous, latitude];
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

function surfaceFootprints(geometry: Element): Footprint[] {
  const vertex = (parent: Element, prefix: string): Vertex => [
    angle(parent, `${prefix}_longitude`),
    angle(parent, `${prefix}_latitude`),
  ];
  const intercepts = (parent: Element): Vertex[] =>
    children(parent, 'Pixel_Intercept').map((intercept) => vertex(intercept, 'pixel'));
  // From the fullest description of the ground covered to the least.
  const readers: Record<string, (element: Element) => Footprint | undefined> = {
    Footprint_Vertices: (element) => outlined(intercepts(element)),
    Surface_Geometry_Min_Max: (element) => {
      const [least, most] = [vertex(element, 'minimum'), vertex(element, 'maximum')];
      return box(least[0], most[0], least[1], most[1]);
    },
    Surface_Geometry_Start_Stop: (element) =>
      outlined([vertex(element, 'start'), vertex(element, 'stop')]),
    Surface_Geometry_Specific: (element) => outlined(intercepts(element).slice(0, 1)),
  };
  const target = value(descendants(geometry, 'Geometry_Target_Identification')[0], 'name');
  for (const [name, read] of Object.entries(readers)) {
    const found = descendants(geometry, name).flatMap((element) => read(element) ?? []);
    if (found.length > 0) return found.map((shape) => (target ? { ...shape, target } : shape));
  }
  return [];
}

/** The ground that a product covers, from its cartography or else its surface geometry. */
export function readFootprints(label: Element): Footprint[] {
  const area = child(label, 'Observation_Area') ?? child(label, 'Context_Area');
  const discipline = child(area, 'Discipline_Area');
  if (!discipline) return [];
  let found = children(discipline, 'Cartography').flatMap((map) => mapFootprint(map) ?? []);
  if (found.length === 0) {
    found = children(discipline, 'Geometry').flatMap((geometry) => {
      const orbiters = children(geometry, 'Geometry_Orbiter');
      return (orbiters.length > 0 ? orbiters : [geometry]).flatMap(surfaceFootprints);
    });
  }
  const distinct = new Map(found.map((footprint) => [JSON.stringify(footprint), footprint]));
  return [...distinct.values()].slice(0, MOST_FOOTPRINTS);
}
