import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'csv-parse/sync';
import { parquetReadObjects } from 'hyparquet';
import { beforeAll, describe, expect, test } from 'vitest';
import { scriptLines } from '../../src/search/downloads/hit-files.ts';
import { labelsOf, quantity, sensor, tag } from '../attributes/labels.ts';
import { scratch } from '../support/scratch.ts';
import { buildInto, CLI, cli, filesOf, parseLines } from '../support/site.ts';

const FORMULA = '=1+1, "so"';
const content = (phase, sol, exposure, sensors) =>
  tag('m:craft', 'Wren') +
  tag('m:phase', phase) +
  tag('m:sol', sol) +
  tag('m:clock', `900719925474099${sol.at(-1)}`.replace('A', '9')) +
  tag('m:received', '2031-03-01T00:00:00.000125Z') +
  quantity('img:exposure', ...exposure) +
  sensors;
const SCHEMA = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" targetNamespace="http://example.org/pds4/m/v1">
  <xs:element name="sol"><xs:annotation><xs:documentation>The day since landing.</xs:documentation></xs:annotation></xs:element>
</xs:schema>`;

let site;
beforeAll(async () => {
  const labels = labelsOf({
    a: content('LOW ORBIT', '003', [500, 'ms'], sensor('CCD', -20) + sensor('HEATER', 15)),
    b: content('LOW', '005', [0.75, 's'], sensor('HEATER', 5) + sensor('CCD', -10)),
    c: content(FORMULA, 'N/A', [20, 'ms'], tag('m:phase', 'Vesta')),
  });
  site = await buildInto(scratch({ ...labels, 'm.xsd': SCHEMA }), { previews: false });
});

const search = (...args) => cli('search', site, ...args);
const titles = (...args) => parseLines(search(...args, '--json').stdout).map(({ title }) => title);
const COLUMNS = [
  '--columns',
  'phase,sol,clock,received,exposure,temperature',
  '--filter',
  'sort=title',
];

describe('search', () => {
  test.each([
    [['-Vesta'], ['a', 'b']],
    [['phase=LOW ORBIT'], ['a']],
    [['phase=LOW wren'], ['b']],
    [['exposure>0.5 s', 'wren'], ['b']],
  ])('takes the arguments %j', (args, expected) => {
    expect(titles(...args)).toEqual(expected);
  });

  test('gives a list of values for each column, with their units and entries', () => {
    const [, b] = parseLines(search(...COLUMNS, '--format', 'json').stdout);
    expect(b).toMatchObject({
      values: { sol: [5], clock: ['9007199254740995'], exposure: [750], temperature: [5, -10] },
      units: { exposure: 'ms' },
      entries: { temperature: ['HEATER', 'CCD'] },
    });
  });

  test('writes CSV with a column for each entry, in which text stays text', () => {
    const rows = parse(search(...COLUMNS, '--format', 'csv').stdout, { columns: true });
    expect(rows).toMatchObject([
      { sol: '003', exposure: '500', 'temperature[CCD]': '-20' },
      { exposure: '750', 'exposure.unit': 'ms', 'temperature[CCD]': '-10' },
      { phase: `'${FORMULA}; Vesta`, 'temperature[CCD]': '' },
    ]);
  });

  test('writes Parquet with typed columns', async () => {
    const { stdout } = spawnSync(process.execPath, [
      CLI,
      'search',
      site,
      ...COLUMNS,
      '--format',
      'parquet',
    ]);
    const file = Uint8Array.from(stdout).buffer;
    const parsers = { timestampFromMicroseconds: (microseconds) => microseconds };
    const received = BigInt(Date.parse('2031-03-01T00:00:00Z')) * 1000n + 125n;
    expect(await parquetReadObjects({ file, parsers })).toMatchObject([
      { sol: 3n, clock: 9007199254740993n, received, exposure: 500, 'temperature[CCD]': -20 },
      { phase: ['LOW'], exposure: 750, 'exposure.unit': 'ms' },
      { phase: [FORMULA, 'Vesta'], sol: null, 'temperature[CCD]': null },
    ]);
  });

  test.each([
    [['sol>soon'], 'Write sol=003'],
    [['--columns', 'exposur'], 'Did you mean exposure?'],
  ])('refuses %j, and says what would work', (args, advice) => {
    const { status, stdout, stderr } = search(...args);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toContain(advice);
  });
});

describe('attributes', () => {
  const listed = (...words) => parseLines(cli('attributes', site, ...words, '--json').stdout);

  test('lists each with its kind, unit and values, and the constant ones last', () => {
    const all = listed();
    expect(
      all
        .slice(-3)
        .map(({ name }) => name)
        .sort(),
    ).toEqual(['craft', 'device_name', 'received']);
    expect(all).toContainEqual({
      name: 'exposure',
      path: 'Discipline_Area/img:exposure',
      kind: 'number',
      unit: 'ms',
      count: 3,
      min: 20,
      max: 750,
    });
    expect(all.find(({ name }) => name === 'craft').values).toEqual([{ value: 'Wren', count: 3 }]);
  });

  test.each([
    ['sols', 'sol'],
    ['landing', 'sol'],
    ['vest', 'phase'],
  ])('finds by a name, a definition or a value: %s', (word, name) => {
    expect(listed(word).map((one) => one.name)).toEqual([name]);
  });
});

test.skipIf(process.platform === 'win32')(
  'the script copies files of any name, and runs none',
  () => {
    const names = ["it's $(touch ran) `touch ran`.dat", '-n', 'a b/c\n;touch ran'];
    const archive = scratch(Object.fromEntries(names.map((name) => [name, name])));
    const base = pathToFileURL(`${archive}/`);
    const cwd = scratch();
    const files = [...names, 'lost.dat'].map((path) => ({ path, base }));
    writeFileSync(join(cwd, 'get.sh'), scriptLines(files).join(''));
    const { status, stderr } = spawnSync('sh', ['get.sh', 'out'], { cwd, encoding: 'utf8' });
    expect(filesOf(cwd)).toEqual(['get.sh', ...names.map((name) => `out/${name}`)].sort());
    expect(readFileSync(join(cwd, 'out', names[0]), 'utf8')).toBe(names[0]);
    expect(status).toBe(1);
    expect(stderr).toContain('1 of the files could not be had');
  },
);
