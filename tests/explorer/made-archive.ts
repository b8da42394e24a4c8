import { closeSync, ftruncateSync, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import {
  array,
  binaryTable,
  column,
  delimitedTable,
  field,
  group,
  tags,
} from '../data/products.ts';
import { COLLECTION, label, tag } from '../support/labels.ts';
import { scratch } from '../support/scratch.ts';
import { countTo, lines } from './opened.ts';

/** Both large files pass 2^32 bytes, and are holes but for their last values. */
export const LARGE = { rows: 400_000_000, side: 50_000 };

function product(name, objects, { discipline = '', size } = {}) {
  const file = tags({ File: { file_name: `${name}.dat`, file_size: size } });
  const body =
    tag('Observation_Area', tag('Discipline_Area', discipline)) +
    tag('File_Area_Observational', file, objects);
  return { [`data/${name}.xml`]: label({ lid: `${COLLECTION}:${name}`, title: name, body }) };
}

function endFileWith(path, size, last) {
  const descriptor = openSync(path, 'w');
  ftruncateSync(descriptor, size);
  writeSync(descriptor, last, 0, last.length, size - last.length);
  closeSync(descriptor);
}

const UPSIDE_DOWN = tags({
  Display_Settings: {
    Local_Internal_Reference: { local_identifier_reference: 'data' },
    Display_Direction: {
      horizontal_display_axis: 'Sample',
      horizontal_display_direction: 'Right to Left',
      vertical_display_axis: 'Line',
      vertical_display_direction: 'Bottom to Top',
    },
  },
});

const WAVELENGTHS = `<Spectral_Characteristics>
  <Local_Internal_Reference><local_identifier_reference>data</local_identifier_reference></Local_Internal_Reference>
  <Bin_Description><Axis_Uniformly_Sampled>
    <axis_name>Band</axis_name>
    <first_center_wavelength unit="nm">400</first_center_wavelength>
    <last_center_wavelength unit="nm">800</last_center_wavelength>
  </Axis_Uniformly_Sampled></Bin_Description>
</Spectral_Characteristics>`;

export const SERIES = lines(countTo(500, (row) => `${row},${(row * 37) % 101},<b>${row}</b>`));

export function madeArchive() {
  const largeFields = [
    field('count', 'UnsignedMSB8', 1, 8),
    field('level', 'IEEE754MSBSingle', 9, 4),
  ];
  const scaled = { className: 'Array_2D_Image', element: { scaling_factor: 0.5, unit: 'K' } };
  const columns = [
    column('time', 'ASCII_Real'),
    column('heat', 'ASCII_Real', { unit: 'K' }),
    column('note', 'ASCII_String'),
  ];
  const root = scratch({
    ...product('table', binaryTable(LARGE.rows, 12, largeFields)),
    ...product('image', array('UnsignedMSB2', { Line: LARGE.side, Sample: LARGE.side }, scaled)),
    ...product('series', delimitedTable(500, columns), { size: SERIES.length }),
    'data/series.dat': SERIES,
    ...product('cube', array('UnsignedByte', { Band: 5, Line: 8, Sample: 8 }), {
      discipline: UPSIDE_DOWN + WAVELENGTHS,
    }),
    'data/cube.dat': Buffer.from(countTo(320, (at) => (at % 64) + 10 * Math.floor(at / 64))),
    ...product(
      'spectra',
      binaryTable(2, 9, [group(9, 1, 9, [field('counts', 'UnsignedByte', 1, 1)])]),
    ),
    'data/spectra.dat': Buffer.from(countTo(18)),
    ...product('absent', delimitedTable(500, columns)),
  });
  endFileWith(
    join(root, 'data/table.dat'),
    LARGE.rows * 12,
    Buffer.from('fffffffffffffffe3dcccccd', 'hex'),
  );
  endFileWith(join(root, 'data/image.dat'), LARGE.side ** 2 * 2, Buffer.from('ffff', 'hex'));
  return root;
}
