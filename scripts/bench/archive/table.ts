import { CRLF, isoTime } from './markup.ts';
import type { Random } from './random.ts';

const WIDTH = 8;
const TIME_WIDTH = 24;
const MISSING = '-999.9';

type Measured = [
  name: string,
  unit: string,
  low: number,
  high: number,
  decimals: number,
  about: string,
];

interface Field {
  name: string;
  type: string;
  length: number;
  about: string;
  unit?: string;
  format?: string;
}

const MEASURED: Measured[] = [
  ['altitude', 'km', 150, 9000, 1, 'Height of the spacecraft above the reference ellipsoid.'],
  ['latitude', 'deg', -90, 90, 3, 'Planetocentric latitude below the spacecraft.'],
  ['longitude', 'deg', 0, 360, 3, 'East longitude below the spacecraft.'],
  ['electron_density', 'cm**-3', 1, 900, 2, 'Electron number density from the fitted sweep.'],
  ['electron_temperature', 'eV', 0.1, 60, 3, 'Temperature of the core electron population.'],
  ['ion_density', 'cm**-3', 1, 700, 2, 'Ion number density, summed over all species.'],
  ['ion_speed', 'km/s', 2, 450, 2, 'Bulk speed of the ions in the frame of the target.'],
  ['field_x', 'nT', -400, 400, 2, 'Magnetic field along the direction to the Sun.'],
  ['field_y', 'nT', -400, 400, 2, 'Magnetic field against the orbital motion.'],
  ['field_z', 'nT', -400, 400, 2, 'Magnetic field along the normal of the orbit.'],
  ['potential', 'V', -12, 12, 3, 'Potential of the spacecraft relative to the plasma.'],
  ['sensor_temperature', 'K', 230, 310, 2, 'Temperature at the base of the sensor head.'],
];
const AVERAGED = 'The mean of all readings within the sample interval.';
const GAPPY = 'electron_density';

const FIELDS: Field[] = [
  { name: 'time', type: 'ASCII_Date_Time_YMD_UTC', length: TIME_WIDTH, about: 'Mid-sample time.' },
  ...MEASURED.map(([name, unit, , , decimals, about]) => ({
    name,
    unit,
    format: `%${WIDTH}.${decimals}f`,
    about: `${about} ${AVERAGED}`,
  })),
  { name: 'quality', type: 'ASCII_Integer', length: 1, about: 'From 0 (good) to 3 (unusable).' },
].map((field) => ({ type: 'ASCII_Real', length: WIDTH, ...field }));

const locationOf = (index: number): number =>
  FIELDS.slice(0, index).reduce((sum, f) => sum + f.length + 1, 1);

const CONSTANTS = `
     <Special_Constants>
      <missing_constant>${MISSING}</missing_constant>
     </Special_Constants>`;

const describe = ({ name, type, length, format, unit, about }: Field, index: number): string => `
    <Field_Character>
     <name>${name}</name>
     <field_number>${index + 1}</field_number>
     <field_location unit="byte">${locationOf(index)}</field_location>
     <data_type>${type}</data_type>
     <field_length unit="byte">${length}</field_length>${format ? `\n     <field_format>${format}</field_format>` : ''}${unit ? `\n     <unit>${unit}</unit>` : ''}
     <description>${about}</description>${name === GAPPY ? CONSTANTS : ''}
    </Field_Character>`;

const RECORD = `
   <Record_Character>
    <fields>${FIELDS.length}</fields>
    <groups>0</groups>
    <record_length unit="byte">${locationOf(FIELDS.length)}</record_length>${FIELDS.map(describe).join('')}
   </Record_Character>`;

function series([name, , low, high, decimals]: Measured, random: Random): (row: number) => string {
  const swing = random.between(0.02, 0.2) * (high - low);
  const middle = random.between(low + 2 * swing, high - 2 * swing);
  const [phase, rate] = [random.between(0, 6.3), random.between(0.05, 0.4)];
  return (row) => {
    const value = middle + swing * (Math.sin(phase + rate * row) + random.between(-0.1, 0.1));
    const missing = name === GAPPY && random.between(0, 1) < 0.04;
    return (missing ? MISSING : value.toFixed(decimals)).padStart(WIDTH);
  };
}

/** A character table of 14 fields and 20 to 30 records, which fits one 4 kB disk block. */
export function table(
  random: Random,
  start: number,
  stop: number,
): { content: string; description: string } {
  const records = Math.floor(random.between(20, 31));
  const columns = MEASURED.map((field) => series(field, random));
  let content = '';
  for (let row = 0; row < records; row++) {
    content += isoTime(start + ((stop - start) * (row + 0.5)) / records);
    for (const column of columns) content += ` ${column(row)}`;
    content += ` ${random.pick([0, 0, 0, 0, 0, 1, 1, 2, 3])}\r\n`;
  }
  const description = `
  <Table_Character>
   <offset unit="byte">0</offset>
   <records>${records}</records>
   <record_delimiter>${CRLF}</record_delimiter>${RECORD}
  </Table_Character>`;
  return { content, description };
}
