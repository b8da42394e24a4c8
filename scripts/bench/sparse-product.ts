import { closeSync, ftruncateSync, mkdirSync, openSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { circumstances, label } from './archive/markup.ts';
import { BUNDLE, INSTRUMENTS, INVENTED, slotTime, TARGETS } from './archive/mission.ts';

/** Blocks of values among the holes, so that there is something to stretch and to plot. */
const ISLANDS = { count: 2000, bytes: 16_384 };

export interface LargeObject {
  name: string;
  description: string;
  bytes: number;
}

const field = (name: string, index: number): string => `
    <Field_Binary>
     <name>${name}</name>
     <field_location unit="byte">${4 * index + 1}</field_location>
     <data_type>IEEE754LSBSingle</data_type>
     <field_length unit="byte">4</field_length>
    </Field_Binary>`;

function table(name: string, records: number, fields: string[]): LargeObject {
  const description = `
  <Table_Binary>
   <offset unit="byte">0</offset>
   <records>${records}</records>
   <Record_Binary>
    <fields>${fields.length}</fields>
    <groups>0</groups>
    <record_length unit="byte">${4 * fields.length}</record_length>${fields.map(field).join('')}
   </Record_Binary>
  </Table_Binary>`;
  return { name, description, bytes: records * 4 * fields.length };
}

const axis = ([name, elements]: [string, number], index: number): string => `
   <Axis_Array>
    <axis_name>${name}</axis_name>
    <elements>${elements}</elements>
    <sequence_number>${index + 1}</sequence_number>
   </Axis_Array>`;

export function image(name: string, shape: Record<string, number>): LargeObject {
  const axes = Object.entries(shape);
  const description = `
  <Array_${axes.length}D_Image>
   <offset unit="byte">0</offset>
   <axes>${axes.length}</axes>
   <axis_index_order>Last Index Fastest</axis_index_order>
   <Element_Array>
    <data_type>IEEE754LSBSingle</data_type>
   </Element_Array>${axes.map(axis).join('')}
  </Array_${axes.length}D_Image>`;
  return { name, description, bytes: axes.reduce((bytes, [, elements]) => bytes * elements, 4) };
}

export const LARGE_OBJECTS = [
  table('table', 625_000_000, ['altitude', 'density', 'temperature', 'speed']),
  image('image', { Line: 50_000, Sample: 50_000 }),
  image('colour image', { Band: 3, Line: 28_868, Sample: 28_868 }),
];

/** One product whose data file is nearly all holes, and takes about 40 MB of disk. */
export function writeSparseProduct(
  directory: string,
  { name, description, bytes }: LargeObject,
): void {
  mkdirSync(directory, { recursive: true });
  const descriptor = openSync(join(directory, 'large.dat'), 'w');
  ftruncateSync(descriptor, bytes);
  const values = new Float32Array(ISLANDS.bytes / 4);
  for (let island = 0; island < ISLANDS.count; island++) {
    for (let i = 0; i < values.length; i++) values[i] = island + Math.sin(i);
    const position = 16 * Math.floor((island * (bytes - ISLANDS.bytes)) / 16 / (ISLANDS.count - 1));
    writeSync(descriptor, values, 0, ISLANDS.bytes, position);
  }
  closeSync(descriptor);

  const span = { start: slotTime(0), stop: slotTime(1) };
  const facts = { ...span, levels: ['Raw'], instruments: INSTRUMENTS, targets: TARGETS };
  const body = `
 <Observation_Area>${circumstances('data', facts)}
 </Observation_Area>
 <File_Area_Observational>
  <File>
   <file_name>large.dat</file_name>
   <file_size unit="byte">${bytes}</file_size>
  </File>${description}
 </File_Area_Observational>`;
  const about = { lid: `${BUNDLE}:data_raw:large`, title: `A large ${name}`, note: INVENTED };
  writeFileSync(join(directory, 'large.xml'), label('Observational', about, body));
}
