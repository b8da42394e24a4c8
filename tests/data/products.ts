import { statSync } from 'node:fs';
import { join } from 'node:path';
import { labelFiles } from '../../src/pds4/label-files.ts';
import { parseXml } from '../../src/pds4/xml.ts';
import { scratch } from '../support/scratch.ts';

/** `{ a: 1, B: { c: 2 } }` as XML. Anything undefined is left out. */
export function tags(parts) {
  return Object.entries(parts)
    .filter(([, content]) => content !== undefined)
    .map(
      ([name, content]) =>
        `<${name}>${typeof content === 'object' ? tags(content) : content}</${name}>`,
    )
    .join('');
}

const wrap = (name, parts, inner = []) => `<${name}>${tags(parts)}${inner.join('\n')}</${name}>`;

export const column = (name, data_type, more = {}) =>
  wrap('Field_Delimited', { name, data_type, ...more });

export const field = (name, data_type, field_location, field_length, more = {}, bits = []) =>
  wrap(
    'Field_Binary',
    { name, field_location, data_type, field_length, ...more },
    bits.length > 0 ? [wrap('Packed_Data_Fields', {}, bits)] : [],
  );

export const bitField = (name, data_type, start_bit_location, stop_bit_location, more = {}) =>
  wrap('Field_Bit', { name, start_bit_location, stop_bit_location, data_type, ...more });

export const group = (repetitions, group_location, group_length, inner) =>
  wrap('Group_Field_Binary', { repetitions, group_location, group_length }, inner);

export const columnGroup = (repetitions, inner) =>
  wrap('Group_Field_Delimited', { repetitions }, inner);

export const binaryTable = (records, record_length, fields, more = {}) =>
  wrap('Table_Binary', { offset: 0, records, ...more }, [
    wrap('Record_Binary', { record_length }, fields),
  ]);

export const characterTable = (...parts) =>
  binaryTable(...parts).replaceAll('_Binary>', '_Character>');

export function delimitedTable(records, columns, more = {}) {
  const delimiters = { record_delimiter: 'Carriage-Return Line-Feed', field_delimiter: 'Comma' };
  return wrap('Table_Delimited', { offset: 0, records, ...delimiters, ...more }, [
    wrap('Record_Delimited', {}, columns),
  ]);
}

/** `axes` gives the elements of each axis by name, slowest first. */
export function array(data_type, axes, { element = {}, className = 'Array', ...more } = {}) {
  const described = Object.entries(axes).map(([axis_name, elements], index) =>
    wrap('Axis_Array', { axis_name, elements, sequence_number: index + 1 }),
  );
  const Element_Array = { data_type, ...element };
  return wrap(
    className,
    { local_identifier: 'data', offset: 0, Element_Array, ...more },
    described,
  );
}

export const hex = (digits) => Buffer.from(digits.replaceAll(' ', ''), 'hex');

export const labelText = (objects, discipline = '') => `<Product_Observational>
<Observation_Area><Discipline_Area>${discipline}</Discipline_Area></Observation_Area>
<File_Area_Observational><File><file_name>data.dat</file_name></File>
${objects}</File_Area_Observational></Product_Observational>`;

/** A label and its data file on disk. */
export function product(objects, data, discipline = '') {
  const text = labelText(objects, discipline);
  const root = scratch({ 'label.xml': text, 'data.dat': data });
  const label = parseXml(text);
  const path = join(root, 'data.dat');
  const file = { ...labelFiles(label)[0], onDisk: { path, size: statSync(path).size } };
  return { labelPath: join(root, 'label.xml'), label, file, object: file.objects[0] };
}
