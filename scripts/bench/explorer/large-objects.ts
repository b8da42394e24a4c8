import { closeSync, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { image, writeSparseProduct, type LargeObject } from '../sparse-product.ts';

const FIELDS = ['time', 'altitude', 'density', 'temperature', 'speed', 'flux'];
const FIELD_LENGTH = 13;
const RECORD_LENGTH = FIELDS.length * FIELD_LENGTH + 2;
const RECORDS = 12_500_000;
const SIDE = 16_000;

export interface FilledObject extends LargeObject {
  /** Repeated to fill the file. */
  block(): Uint8Array;
}

const field = (name: string, index: number): string => `
    <Field_Character>
     <name>${name}</name>
     <field_location unit="byte">${FIELD_LENGTH * index + 1}</field_location>
     <data_type>ASCII_Real</data_type>
     <field_length unit="byte">${FIELD_LENGTH}</field_length>
    </Field_Character>`;

function record(row: number): string {
  const values = FIELDS.map((_, column) =>
    column === 0 ? row : 100 * Math.sin(row / 99 / column),
  );
  return `${values.map((value) => value.toFixed(4).padStart(FIELD_LENGTH)).join('')}\r\n`;
}

export const TABLE: FilledObject = {
  name: 'table',
  bytes: RECORDS * RECORD_LENGTH,
  description: `
  <Table_Character>
   <offset unit="byte">0</offset>
   <records>${RECORDS}</records>
   <record_delimiter>Carriage-Return Line-Feed</record_delimiter>
   <Record_Character>
    <fields>${FIELDS.length}</fields>
    <groups>0</groups>
    <record_length unit="byte">${RECORD_LENGTH}</record_length>${FIELDS.map(field).join('')}
   </Record_Character>
  </Table_Character>`,
  block: () => Buffer.from(Array.from({ length: 100_000 }, (_, row) => record(row)).join('')),
};

export const IMAGE: FilledObject = {
  ...image('image', { Line: SIDE, Sample: SIDE }),
  block() {
    const level = (_: number, at: number): number =>
      Math.sin(at / SIDE / 159) + Math.cos((at % SIDE) / 300);
    return new Uint8Array(new Float32Array(1000 * SIDE).map(level).buffer);
  },
};

/** One product with no holes in its file, since holes are quicker to read than data. Gives its path. */
export function writeFilledProduct(directory: string, object: FilledObject): string {
  writeSparseProduct(directory, object);
  const path = join(directory, 'large.dat');
  const descriptor = openSync(path, 'w');
  const block = object.block();
  for (let written = 0; written < object.bytes;) {
    const from = written % block.length;
    written += writeSync(
      descriptor,
      block,
      from,
      Math.min(block.length - from, object.bytes - written),
    );
  }
  closeSync(descriptor);
  return path;
}
