import { expect, test } from 'vitest';
import { checkProducts } from '../../src/checks/data/check-product.ts';
import { describeCode } from '../../src/findings/finding.ts';
import { SHARED } from '../support/corpus.ts';
import { read } from '../support/read.ts';

// prettier-ignore
test.skipIf(!SHARED).each([
  ['hex-field-constants/archive', ['value-out-of-range'], 'field "word" of record 4'],
  ['offset-inside-record/archive', ['object-offset'], 'inside line 2'],
  ['rows-beyond-records/archive', ['data-undescribed', 'data-undescribed'], '4 more follow'],
  ['overlapping-fields/archive', ['field-overlap'], '"step" and Field_Character "site"'],
  ['check-passes-broken-table/archive', ['record-count', 'record-length', 'record-length'], 'ends after 25'],
  ['constant-silently-ignored/archive', ['constant-doubtful'], '0xFF7FFFFB'],
  ['time-valid-range/archive', ['value-out-of-range'], 'record 1'],
  ['file-in-two-labels/archive', ['file-in-two-labels'], 'north.xml and south.xml'],
  ['superseded-inventory-error/archive', ['superseded-member-absent', 'label-superseded'], 'one::1.0'],
  ['manifest-names-top-directory/quillon', ['manifest-mismatch', 'file-stray'], '"data/one.csv"'],
  ['date-advice/archive', [...Array(4).fill('date-malformed'), 'time-zone-missing'], 'day of the year'],
  ['gzipped-data-message/archive', ['file-missing', 'file-stray'], 'Unpack it'],
])('the case %s', async (name, codes, message) => {
  const { catalogue, findings } = await read(`${SHARED}/cases/${name}`, { checksums: true });
  const { roots, products: labels } = catalogue;
  const inData = checkProducts({ roots, labels, followSymlinks: false, bytesRead: new BigInt64Array(1) });
  const all = [...findings, ...inData.flat()];
  expect(all.map(({ code }) => code)).toEqual(codes);
  expect(all.map((found) => found.message).join('\n')).toContain(message);
});

// Each of these was confirmed against the bytes of its file.
test.skipIf(!SHARED)('the errors in the data of the public products are these', async () => {
  const folders = ['products', 'formats', 'missions/apollo_hfe', 'bundles/cocirs_c2h4abund'];
  const { catalogue } = await read(folders.map((folder) => `${SHARED}/corpus/${folder}`));
  const { roots, products: labels } = catalogue;
  const found = checkProducts({
    roots,
    labels,
    followSymlinks: false,
    bytesRead: new BigInt64Array(1),
  });
  const errors = found.flatMap((problems, at) =>
    problems
      .filter(({ code }) => describeCode(code).severity === 'error')
      .map(({ code }) => `${labels[at].label.split('/')[0]} ${code}`),
  );
  expect([...new Set(errors)].sort()).toEqual([
    'delimited record-delimiter',
    'delimited value-length',
    'delimited value-type',
  ]);
});
