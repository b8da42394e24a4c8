import { child, children, descendants, value, walk, type Element } from './element.ts';
import { box, inRingOrder, outlined, type Footprint, type Vertex } from './footprint-shapes.ts';
import { quantityIn } from './units.ts';

export type { Footprint, Vertex };

/** The `target` of a footprint in right ascension and declination. */
export const SKY = 'Sky';

const MOST_FOOTPRINTS = 16;

/** NaN where the angle is absent, nil, without a unit or out of range, as fill values are. */
function angle(element: Element | undefined, limit: 90 | 360): number {
  const degrees = quantityIn(element, 'deg') ?? NaN;
  return Math.abs(degrees) <= limit + 1e-4 ? Math.max(-limit, Math.min(limit, degrees)) : NaN;
}

const vertexOf = (parent: Element | undefined, longitude: string, latitude: string): Vertex => [
  angle(child(parent, longitude), 360),
  angle(child(parent, latitude), 90),
];

const westSign = (direction: Element | undefined): number =>
  /west/i.test(direction?.text ?? '') ? -1 : 1;

/** Of several targets, such as Saturn and Titan, a map is of the one that its spheroid names. */
function mappedTarget(system: Element | undefined, targets: Element[]): string | undefined {
  if (targets.length < 2) return undefined;
  const spheroid = descendants(system, 'spheroid_name')[0]?.text.toLowerCase() ?? '';
  const names = targets.map((target) => value(target, 'name'));
  return names.find((name) => name && spheroid.includes(name.toLowerCase()));
}

function mapFootprint(cartography: Element, targets: Element[]): Footprint | undefined {
  const system = child(cartography, 'Spatial_Reference_Information');
  const target = mappedTarget(system, targets);
  for (const name of ['Spatial_Domain', 'Secondary_Spatial_Domain']) {
    const domain = child(cartography, name);
    const [direction] = [domain, system].flatMap((at) => descendants(at, 'longitude_direction'));
    const sign = westSign(direction);
    const bounds = child(domain, 'Bounding_Coordinates');
    const [west, south] = vertexOf(bounds, 'west_bounding_coordinate', 'south_bounding_coordinate');
    const [east, north] = vertexOf(bounds, 'east_bounding_coordinate', 'north_bounding_coordinate');
    const footprint = box(sign * west, sign * east, south, north);
    if (footprint) return target ? { ...footprint, target } : footprint;
  }
  return undefined;
}

const isKnown = (vertex: Vertex): boolean => !vertex.some(Number.isNaN);

/** The outline of the corners, else the centre, else whichever point is known. */
function fromNamedPoints(points: { name: string; vertex: Vertex }[]): Footprint | undefined {
  const known = points.filter(({ vertex }) => isKnown(vertex));
  const corners = known.filter(({ name }) => /left|right/i.test(name));
  if (corners.length >= 3) return outlined(inRingOrder(corners.map(({ vertex }) => vertex)));
  const point = known.find(({ name }) => /cent(er|re)/i.test(name)) ?? known[0];
  return point && outlined([point.vertex]);
}

function surfaceFootprints(geometry: Element): Footprint[] {
  const vertex = (parent: Element, prefix: string): Vertex =>
    vertexOf(parent, `${prefix}_longitude`, `${prefix}_latitude`);
  const intercepts = (parent: Element): { name: string; vertex: Vertex }[] =>
    children(parent, 'Pixel_Intercept').map((intercept) => ({
      name: value(intercept, 'reference_pixel_location'),
      vertex: vertex(intercept, 'pixel'),
    }));
  // From the fullest description of the ground covered to the least.
  const readers: [className: string, read: (element: Element) => Footprint | undefined][] = [
    ['Footprint_Vertices', (element) => outlined(intercepts(element).map((one) => one.vertex))],
    [
      'Surface_Geometry_Specific',
      (element) => {
        const found = fromNamedPoints(intercepts(element));
        return (found?.outline?.length ?? 0) > 1 ? found : undefined;
      },
    ],
    [
      'Surface_Geometry_Min_Max',
      (element) => {
        const [[west, south], [east, north]] = [
          vertex(element, 'minimum'),
          vertex(element, 'maximum'),
        ];
        return box(west, east, south, north);
      },
    ],
    [
      'Surface_Geometry_Start_Stop',
      (element) => outlined([vertex(element, 'start'), vertex(element, 'stop')]),
    ],
    ['Surface_Geometry_Specific', (element) => fromNamedPoints(intercepts(element))],
  ];
  const target = value(descendants(geometry, 'Geometry_Target_Identification')[0], 'name');
  for (const [name, read] of readers) {
    const found = descendants(geometry, name).flatMap((element) => read(element) ?? []);
    if (found.length > 0) return found.map((shape) => (target ? { ...shape, target } : shape));
  }
  return [];
}

function geometryFootprints(geometry: Element): Footprint[] {
  const orbiters = children(geometry, 'Geometry_Orbiter');
  return (orbiters.length > 0 ? orbiters : [geometry]).flatMap(surfaceFootprints);
}

const CORNER_OR_CENTRE =
  /^(image_|scene_)?((upper|lower|top|bottom)_(left|right)(_corner)?|cent(er|re))_latitude$/;

/** Missions' own dictionaries have `upper_left_latitude`, `center_longitude` and the like. */
function namedPointFootprints(parent: Element): Footprint[] {
  const sign = westSign(parent.children.find(({ name }) => name.endsWith('longitude_direction')));
  const points = parent.children
    .filter(({ name }) => CORNER_OR_CENTRE.test(name))
    .map(({ name }) => {
      const [longitude, latitude] = vertexOf(parent, name.replace('latitude', 'longitude'), name);
      return { name, vertex: [sign * longitude, latitude] as Vertex };
    });
  return [fromNamedPoints(points) ?? []].flat();
}

function skyVertex(parent: Element): Vertex {
  const first = (names: RegExp): Element | undefined =>
    parent.children.find(({ name }) => names.test(name));
  return [
    angle(first(/^right_ascension(_angle|_hour_angle)?$/), 360),
    angle(first(/^declination(_angle)?$/), 90),
  ];
}

/** The corners of each image, else the place that it points at. */
function skyFootprints(corners: Element[], pointings: Element[]): Footprint[] {
  const outlines = corners.flatMap((image) => {
    const vertices: Vertex[] = [];
    walk(image, (element) => {
      if (child(element, 'declination')) vertices.push(skyVertex(element));
    });
    return outlined(inRingOrder(vertices)) ?? [];
  });
  const [point] = pointings.flatMap((pointing) => outlined([skyVertex(pointing)]) ?? []);
  const found = outlines.length > 0 || !point ? outlines : [point];
  return found.map((footprint) => ({ ...footprint, target: SKY }));
}

/** The classes that give positions outside the cartography and the surface geometry. */
function otherPositions(areas: Element[]): Record<'named' | 'corners' | 'pointings', Element[]> {
  const found = { named: new Set<Element>(), corners: [] as Element[], pointings: [] as Element[] };
  const visit = ({ name }: Element, parent: Element): void => {
    if (name.endsWith('_latitude')) {
      if (CORNER_OR_CENTRE.test(name) && !/projection/i.test(parent.name)) found.named.add(parent);
    } else if (name === 'Corner_Position') {
      if (found.corners.at(-1) !== parent) found.corners.push(parent);
    } else if (name === 'declination' || name === 'declination_angle') {
      // The direction of a pole, of the Sun or of the Earth is not where the image points.
      if (!/pole|sun|earth|vector|axis/i.test(parent.name)) found.pointings.push(parent);
    }
  };
  for (const area of areas) walk(area, visit);
  return { ...found, named: [...found.named] };
}

/** The ground that a product covers or, failing that, its place on the sky. */
export function readFootprints(label: Element): Footprint[] {
  const context = child(label, 'Observation_Area') ?? child(label, 'Context_Area');
  const discipline = child(context, 'Discipline_Area');
  const areas = [discipline, child(context, 'Mission_Area')].filter((area) => !!area);
  if (areas.length === 0) return [];
  let found = children(discipline, 'Cartography').flatMap(
    (map) => mapFootprint(map, children(context, 'Target_Identification')) ?? [],
  );
  if (found.length === 0) found = children(discipline, 'Geometry').flatMap(geometryFootprints);
  if (found.length === 0) {
    const { named, corners, pointings } = otherPositions(areas);
    found = named.flatMap(namedPointFootprints);
    if (found.length === 0) found = skyFootprints(corners, pointings);
  }
  if (found.length < 2) return found;
  const distinct = new Map(found.map((footprint) => [JSON.stringify(footprint), footprint]));
  return [...distinct.values()].slice(0, MOST_FOOTPRINTS);
}
