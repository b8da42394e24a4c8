import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildSite, readArchive, readTable, UserError } from '../../dist/index.js';
import { scratch } from '../support/scratch.ts';
import { parseLines, readText, ROOT, SAMPLE } from '../support/site.ts';

const RAW = 'urn:nasa:pds:halcyon:data_raw';

/** A project that has this package and its tools installed. */
function project(files) {
  const root = scratch({ 'package.json': '{"type":"module"}', ...files });
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(ROOT, join(root, 'node_modules/pds4-catalogue'));
  for (const name of ['astro', '@types'])
    symlinkSync(join(ROOT, 'node_modules', name), join(root, 'node_modules', name));
  const { PATH, NODE_COMPILE_CACHE } = process.env;
  const env = { PATH, NODE_COMPILE_CACHE, HOME: root, ASTRO_TELEMETRY_DISABLED: '1' };
  const run = (tool, ...args) =>
    execFileSync(process.execPath, [join(ROOT, 'node_modules', tool), ...args], {
      cwd: root,
      env,
      encoding: 'utf8',
    });
  return { root, run };
}

test('readArchive gives what buildSite exports', async () => {
  const out = join(scratch(), 'site');
  const stages = new Set();
  const archive = await readArchive(SAMPLE);
  const result = await buildSite(SAMPLE, {
    out,
    jobs: 1,
    onProgress: ({ stage }) => stages.add(stage),
  });
  expect(result).toMatchObject({
    index: join(out, 'index.html'),
    products: archive.products.length,
    findings: [],
  });
  expect(stages).toContain('Writing product pages');
  expect(archive.links).toEqual(parseLines(readText(out, 'data/links.jsonl')));
  const product = archive.find(`${RAW}:irs_raw_013`);
  expect(product).toMatchObject({
    latest: true,
    processingLevels: ['Raw'],
    files: [{ path: 'data_raw/irs_raw_013.dat' }],
  });
  expect(product.parents).toContain(`${RAW}::2.0`);
  expect(readTable(join(product.directory, product.label)).fields.length).toBeGreaterThan(1);
});

test('what the user can mend is a UserError, and a signal stops the work', async () => {
  await expect(readArchive(scratch())).rejects.toBeInstanceOf(UserError);
  const options = { out: join(scratch(), 'site'), signal: AbortSignal.abort() };
  await expect(buildSite(SAMPLE, options)).rejects.toMatchObject({ name: 'AbortError' });
});

test('the types hold in a strict project', () => {
  const { run } = project({
    'use.ts': `import { buildSite, readArchive } from 'pds4-catalogue';
      import { pds4Loader } from 'pds4-catalogue/astro';
      import type { Loader } from 'astro/loaders';
      export const title: string | undefined = (await readArchive('a')).products[0]?.title;
      export const loader: Loader = pds4Loader({ archive: 'a' });
      // @ts-expect-error
      await buildSite('a', { pack: 'yes' });`,
  });
  const flags =
    '--strict --noEmit --skipLibCheck --module nodenext --target es2023 --lib es2023 use.ts';
  expect(run('typescript/bin/tsc', ...flags.split(' '))).toBe('');
});

test('the content loader fills a collection in a real Astro build', () => {
  const { root, run } = project({
    'src/content.config.ts': `import { defineCollection } from 'astro:content';
      import { pds4Loader } from 'pds4-catalogue/astro';
      const loader = pds4Loader({ archive: ${JSON.stringify(SAMPLE)}, filter: (p) => p.lid.startsWith('${RAW}:') });
      export const collections = { products: defineCollection({ loader }) };`,
    'src/pages/index.astro': `---
import { getCollection } from 'astro:content';
const products = await getCollection('products');
---
<ul>{products.map(({ id, data }) => <li id={id}>{data.title}</li>)}</ul>`,
  });
  run('astro/bin/astro.mjs', 'build');
  const html = readText(root, 'dist/index.html');
  expect(html.match(/<li/g)).toHaveLength(10);
  expect(html).toContain(`<li id="${RAW}:fcam_raw_012::1.0">Raw image of Lantern crater`);
});
