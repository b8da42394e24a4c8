import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { seeded, type Random } from '../archive/random.ts';

const COLLECTION = 'urn:nasa:pds:bench_wide:data';
const LABELS_PER_FOLDER = 500;
const WORDS = ['Red', 'Green', 'Blue', 'Clear', 'Methane', 'Polarised', 'Dark', 'Flat'];
const SENSORS = ['CCD', 'HEATER', 'WHEEL', 'BAFFLE', 'BOARD'];

const tag = (name: string, content: string | number, unit = ''): string =>
  `<${name}${unit && ` unit="${unit}"`}>${content}</${name}>\n`;

const several = (count: number, make: (n: number) => string): string =>
  Array.from({ length: count }, (_, n) => make(n)).join('');

const timeOf = (i: number): string => new Date(Date.UTC(2030, 0, 1) + i * 61_237).toISOString();

/** A hundred values: constants, choices, counters, measurements, unique texts and a named list. */
export function hundredAttributes(i: number, random: Random): string {
  const exposure = Math.round(random.between(1, 2000));
  const sensor = (n: number): string =>
    tag('w:sensor_name', SENSORS[(n + i) % SENSORS.length] ?? '') +
    tag('w:temperature', random.between(-40, 20).toFixed(2), 'degC');
  const [west, south] = [random.between(0, 355), random.between(-85, 80)];
  const edges = Object.entries({ west, east: west + 3, south, north: south + 3 }).map(
    ([side, at]) => tag(`w:${side}_bounding_coordinate`, at.toFixed(3), 'deg'),
  );
  return [
    tag(
      'w:Setup',
      several(22, (n) => tag(`w:setting_${n}`, `Setting ${WORDS[n % WORDS.length]}`)),
    ),
    tag(
      'w:Modes',
      several(20, (n) => tag(`w:mode_${n}`, random.pick(WORDS))),
    ),
    tag(
      'w:Counts',
      several(15, (n) => tag(`w:count_${n}`, Math.floor(i / (10 + 50 * n)))),
    ),
    tag(
      'w:Angles',
      several(25, (n) => tag(`w:angle_${n}`, random.between(0, 360).toFixed(5), 'deg')),
    ),
    tag(
      'w:Sensors',
      several(SENSORS.length, (n) => tag('w:Sensor', sensor(n))),
    ),
    tag('w:Cartography', tag('w:Spatial_Domain', tag('w:Bounding_Coordinates', edges.join('')))),
    i % 4 === 0 ? tag('w:exposure', exposure / 1000, 's') : tag('w:exposure', exposure, 'ms'),
    tag('w:clock', `${600_000_000 + 61 * i}.${String(i).padStart(9, '0')}`),
    tag('w:received', timeOf(i + 500)),
    tag('w:packet', `PKT_${i.toString(36)}_${random.pick(WORDS)}`),
  ].join('');
}

export const SPARSE_ATTRIBUTES = 5000;

/** Fifty of many attributes, so that hardly two labels have the same form. */
export function sparseAttributes(i: number, random: Random): string {
  const rare = (n: number): string =>
    tag(`w:value_${n * 100 + Math.floor(random.between(0, 100))}`, i % 97);
  return tag('w:Values', several(SPARSE_ATTRIBUTES / 100, rare));
}

/** Writes labels that have attributes and little else. */
export function writeLabels(
  directory: string,
  products: number,
  attributesOf: (i: number, random: Random) => string,
): void {
  for (let i = 0; i < products; i++) {
    const id = `frame_${String(i).padStart(7, '0')}`;
    const identification = [
      tag('logical_identifier', `${COLLECTION}:${id}`),
      tag('version_id', '1.0'),
      tag('title', `Frame ${i}`),
      tag('information_model_version', '1.21.0.0'),
      tag('product_class', 'Product_Observational'),
    ];
    const times = tag('start_date_time', timeOf(i)) + tag('stop_date_time', timeOf(i + 1));
    const observation =
      tag('Time_Coordinates', times) + tag('Discipline_Area', attributesOf(i, seeded(i)));
    const folder = join(directory, String(Math.floor(i / LABELS_PER_FOLDER)));
    if (i % LABELS_PER_FOLDER === 0) mkdirSync(folder, { recursive: true });
    writeFileSync(
      join(folder, `${id}.xml`),
      '<Product_Observational xmlns="http://pds.nasa.gov/pds4/pds/v1" xmlns:w="http://example.org/wide/v1">\n' +
        tag('Identification_Area', identification.join('')) +
        tag('Observation_Area', observation) +
        '</Product_Observational>\n',
    );
  }
}
