import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, lstatSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { productPage, stemOf } from '../../src/addresses/pages.ts';
import { scratch } from '../support/scratch.ts';
import { filesOf, readText, ROOT } from '../support/site.ts';

// Without the checkout's tools, the machine's own Node runs the package, as it would for a user.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([key]) => !/^npm_(?!config_(registry|cache|userconfig))/.test(key),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((path) => !path.startsWith(ROOT))
    .join(delimiter),
};
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

const SAMPLE = 'node_modules/pds4-catalogue/content/archive';
const SETTINGS = 'node_modules/pds4-catalogue/content/settings.json';
const HANDBOOK = { lid: 'urn:nasa:pds:halcyon:document:filter_handbook', vid: '1.0' };
const HANDBOOK_PAGE = productPage(stemOf(HANDBOOK));
let home, command;

const pictureOn = (html) => /<main[^]*?<img[^>]* src="([^"]+)"/.exec(html)[1];

beforeAll(() => {
  home = scratch({ 'package.json': '{"type":"module"}' });
  run(ROOT, 'npm', 'pack', '--pack-destination', home);
  const tarball = readdirSync(home).find((name) => name.endsWith('.tgz'));
  run(home, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', `./${tarball}`);
  command = join(home, 'node_modules/.bin/pds4-catalogue');
}, 600_000);

test('the installed package is light', () => {
  const modules = join(home, 'node_modules');
  const bytes = filesOf(modules).reduce(
    (sum, path) => sum + lstatSync(join(modules, path)).size,
    0,
  );
  expect(bytes).toBeLessThan(90e6);
  expect(readdirSync(modules)).not.toContain('astro');
});

test('it builds and searches, PDFs included, and passes on licences', () => {
  const summary = run(home, command, 'build', SAMPLE, '--config', SETTINGS);
  expect(summary).toContain('0 errors, 0 warnings');
  expect(run(home, command, 'search', 'site', 'magnetometer')).toContain('Boom Magnetometer');
  expect(run(home, command, 'search', 'site', 'detent')).toContain('Filter wheel handbook');
  const page = join(home, 'site', HANDBOOK_PAGE);
  expect(lstatSync(join(dirname(page), pictureOn(readText(page)))).size).toBeGreaterThan(1000);

  const site = readText(home, 'site/assets/third-party-licences.txt');
  expect(site).toMatch(/^pagefind [\d.]+\n=+\n\n[^=]*Permission is hereby granted/m);
  expect(site).toMatch(/^uplot /m);
  expect(site).not.toMatch(/^astro /m);
  const packaged = readText(home, 'node_modules/pds4-catalogue/dist/third-party-licences.txt');
  for (const name of ['astro', 'pagefind', 'uplot']) expect(packaged).toContain(`\n${name} `);
});

test('it browses', async () => {
  const server = spawn(command, ['browse', SAMPLE, '--no-open', '--port', '0'], {
    cwd: home,
    env: { ...env, XDG_CACHE_HOME: join(home, 'cache') },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  onTestFinished(async () => {
    if (server.kill()) await once(server, 'exit');
  });
  const [address] = await once(createInterface(server.stdout), 'line');
  const page = new URL(HANDBOOK_PAGE, address);
  const picture = await fetch(new URL(pictureOn(await (await fetch(page)).text()), page));
  expect(picture.headers.get('content-type')).toMatch(/^image\//);
});

test('the examples compile in strict TypeScript, and run', () => {
  cpSync(join(home, 'node_modules/pds4-catalogue/examples'), join(home, 'examples'), {
    recursive: true,
  });
  // A program written against version 0.1.0 may name any of its types.
  writeFileSync(
    join(home, 'examples/types.ts'),
    `export type { Archive, ArchiveProduct, BuildOptions, BuildResult, Cell, Complex, DataArray,
      DataObject, Finding, FindingCode, LinkRecord, ObjectSource, ProductRecord, Progress, Range,
      ReadOptions, Row, Severity, Table, TableField, UnreadableObject, Value } from 'pds4-catalogue';`,
  );
  const compilerOptions = {
    strict: true,
    skipDefaultLibCheck: true,
    noUncheckedIndexedAccess: true,
    module: 'nodenext',
    target: 'es2022',
    lib: ['es2022'],
    types: ['node'],
    typeRoots: [join(ROOT, 'node_modules/@types')],
  };
  writeFileSync(
    join(home, 'tsconfig.json'),
    JSON.stringify({ compilerOptions, include: ['examples'] }),
  );
  const tsc = spawnSync(process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc')], {
    cwd: home,
    env,
  });
  expect([String(tsc.stdout), tsc.status]).toEqual(['', 0]);

  const example = (name, path, ...args) =>
    run(home, 'node', `examples/${name}.js`, join(SAMPLE, path), ...args)
      .trim()
      .split('\n');
  const csv = example('table-to-csv', 'data_raw/mag_raw_017.xml');
  expect(csv[0]).toBe('Elapsed time (s),Counts 1 (DN),Counts 2 (DN),Counts 3 (DN)');
  expect(csv).toHaveLength(121);
  expect(example('table-to-csv', 'data_calibrated/irs_cal_013.xml')[98]).toBe('1.9155,,');

  const pixels = [...readFileSync(join(home, SAMPLE, 'data_raw/fcam_raw_058.img'))];
  const valid = pixels.filter((count) => count !== 0 && count !== 255);
  const mean = valid.reduce((sum, count) => sum + count) / valid.length;
  expect(example('image-statistics', 'data_raw/fcam_raw_058.xml')).toEqual([
    'Raw image of the Amber rifts, orbit 58',
    'Exposure: 0.25 s',
    `Pixels: 176 × 176, of which ${valid.length} are valid`,
    `Range: ${Math.min(...valid).toPrecision(4)} to ${Math.max(...valid).toPrecision(4)} DN`,
    `Mean: ${mean.toPrecision(4)} DN`,
  ]);

  const report = example('archive-report', '.', 'filter_name');
  expect(report[0]).toContain('https://doi.org/10.5555/halcyon.v2');
  expect(report.slice(2)).toEqual([
    'filter_name = Clear: 10',
    'filter_name = Red: 6',
    'filter_name = Blue: 2',
    'filter_name = Methane: 2',
  ]);
});
