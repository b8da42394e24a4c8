import { execFileSync } from 'node:child_process';
import {
  appendFileSync,
  cpSync,
  existsSync,
  readFileSync,
  rmSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { basename, join, resolve } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildSite } from '../../dist/index.js';
import { reference, references } from '../support/labels.ts';
import { copyShortSample, crowd } from '../support/archives.ts';
import { scratch, writeTree } from '../support/scratch.ts';
import { buildInto, filesOf, productOf, readText } from '../support/site.ts';
import { snapshot } from '../support/snapshot.ts';

function workspace(choices = {}) {
  const root = scratch({ 'settings.json': '{}' });
  const archive = join(root, 'archive');
  copyShortSample(archive);
  const options = { config: join(root, 'settings.json'), jobs: 1, ...choices };
  const site = join(root, 'site');
  const build = () => buildSite(archive, { ...options, out: site });
  const expectAsClean = async () => {
    const clean = join(root, 'clean');
    const result = await build();
    await buildSite(archive, { ...options, out: clean, jobs: 1 });
    expect(snapshot(site)).toEqual(snapshot(clean));
    for (const path of [clean, join(root, '.clean.pds4-cache')]) rmSync(path, { recursive: true });
    return result;
  };
  return { root, archive, site, options, build, expectAsClean };
}

const rewrite = (path, change) => writeFileSync(path, change(readText(path)));
const pick = (archive, pattern, n) => {
  const files = filesOf(archive).filter((path) => pattern.test(path));
  return join(archive, files[n % files.length]);
};
const lidOf = (path) => /<logical_identifier>(.*?)</.exec(readText(path))?.[1] ?? 'urn:a:b:c';
const LABEL = /\.xml$/;

const EDITS = {
  retitle: ({ archive }, n) =>
    rewrite(pick(archive, LABEL, n), (xml) => xml.replace('<title>', `<title>Zebra ${n} `)),
  remove: ({ archive }, n) => rmSync(pick(archive, /./, n)),
  corrupt: ({ archive }, n) => truncateSync(pick(archive, /./, n), 100),
  refer: ({ archive }, n) => {
    const added = references(reference(lidOf(pick(archive, LABEL, n >> 3))));
    rewrite(pick(archive, LABEL, n), (xml) => xml.replace(/<\/Product_/, `${added}$&`));
  },
  newVersion: ({ archive }, n) => {
    const path = pick(archive, LABEL, n);
    const xml = readText(path).replace(/<version_id>.*?</, `<version_id>3.${n}<`);
    writeFileSync(path.replace(basename(path), `v${n}.xml`), xml);
  },
  changeData: ({ archive }, n) => {
    const path = pick(archive, /\.(img|dat|tab|png|txt)$/, n);
    writeFileSync(path, readFileSync(path).reverse());
  },
  dropMember: ({ archive }, n) =>
    rewrite(pick(archive, /collection.*\.csv$/, n), (rows) => rows.replace(/.*\r\n/, '')),
  redefine: ({ archive }, n) => {
    const path = join(archive, 'xml_schema/halcyon_1000.xsd');
    if (existsSync(path)) rewrite(path, (xsd) => xsd.replaceAll('<xs:documentation>', `$&${n} `));
  },
  settings: ({ options }, n) => {
    const choices = [
      { title: `Site ${n}` },
      { indexFields: ['title'] },
      { exclude: ['browse'] },
      { previews: false },
    ];
    writeFileSync(options.config, JSON.stringify(choices[n % choices.length]));
  },
};

test(
  'a rebuild after random edits gives the bytes of a clean build',
  { timeout: 900_000 },
  async () => {
    const edit = fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.noBias(fc.nat(9999)));
    const rounds = fc.array(fc.array(edit, { minLength: 1, maxLength: 3 }), {
      minLength: 3,
      maxLength: 3,
    });
    const property = fc.asyncProperty(
      rounds,
      fc.boolean(),
      fc.boolean(),
      async (all, pack, copyData) => {
        const space = workspace({ pack, copyData });
        await space.build();
        for (const edits of all) {
          for (const [name, n] of edits) EDITS[name](space, n);
          await space.expectAsClean();
        }
      },
    );
    await fc.assert(property, {
      seed: 4,
      numRuns: Number(process.env.PDS4_RUNS ?? 6),
      endOnFailure: true,
    });
  },
);

test('a rebuild makes only what changed, and two threads give the bytes of one', async () => {
  const { archive, build, expectAsClean } = workspace({ jobs: 2 });
  expect((await build()).kept).toBe(0);
  expect((await build()).made).toBe(0);
  rewrite(join(archive, 'data_raw/mag_raw_017.xml'), (xml) => xml.replace('<title>', '$&New '));
  const { made, kept } = await expectAsClean();
  expect(made).toBeGreaterThan(0);
  expect(kept).toBeGreaterThan(2 * made);
});

test('a product added to a collection leaves the pages of the others alone', async () => {
  const [archive, out] = [scratch(crowd(200)), join(scratch(), 'site')];
  await buildInto(archive, { out });
  const added = Object.entries(crowd(201)).filter(([path]) => /p200|collection/.test(path));
  writeTree(archive, Object.fromEntries(added));
  expect((await buildSite(archive, { out, jobs: 1 })).kept).toBeGreaterThan(200);
});

test('a damaged cache, or a site that was edited, never gives a wrong site', async () => {
  const { root, site, build } = workspace();
  await build();
  const clean = snapshot(site);
  const [edited, removed] = ['fcam_raw_012', 'irs_raw_013'].map((id) =>
    join(site, productOf(site, id).page),
  );
  rewrite(edited, (html) => html.replace('Lantern', 'Lxntern'));
  rmSync(removed);
  appendFileSync(join(site, 'assets/site.js'), 'x');
  expect((await build()).made).toBe(2);
  expect(snapshot(site)).toEqual(clean);

  for (const name of ['scan', 'jobs']) {
    const path = join(root, '.site.pds4-cache', name);
    const bytes = readFileSync(path);
    bytes[bytes.length >> 1] ^= 1;
    writeFileSync(path, bytes);
  }
  expect((await build()).kept).toBe(0);
  expect(snapshot(site)).toEqual(clean);
});

test("another version of the product uses nothing of this one's cache", async () => {
  const archive = scratch(crowd(3));
  const site = await buildInto(archive);
  const other = scratch({ 'package.json': '{"type":"module"}' });
  cpSync('dist', join(other, 'dist'), { recursive: true });
  symlinkSync(resolve('node_modules'), join(other, 'node_modules'));
  const { id } = JSON.parse(readText('dist/build.json'));
  for (const name of filesOf(join(other, 'dist')).filter((path) => path.endsWith('.js')))
    rewrite(join(other, 'dist', name), (code) => code.replaceAll(id, 'another'));
  const args = [join(other, 'dist/cli.js'), 'build', archive, '--out', site];
  const run = () => execFileSync(process.execPath, args, { encoding: 'utf8', stdio: 'pipe' });
  expect(run()).not.toContain('keeping');
  expect(run()).toContain('keeping 100%');
});
