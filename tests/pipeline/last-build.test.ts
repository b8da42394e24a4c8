import { appendFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildSite } from '../../dist/index.js';
import { crowd } from '../support/archives.ts';
import { scratch } from '../support/scratch.ts';
import { productOf } from '../support/site.ts';

test('a build ends early if nothing has changed, and only then', async () => {
  const archive = scratch({ ...crowd(3), 'stray.txt': '' });
  const settings = { pages: [{ file: 'about.md' }], dictionaries: ['terms'] };
  const root = scratch({
    'settings.json': JSON.stringify(settings),
    'about.md': '![A dot](dot.svg)',
    'dot.svg': '<svg/>',
    'terms/a.xsd': '<schema/>',
  });
  const out = join(root, 'site');
  const build = () => buildSite(archive, { out, config: join(root, 'settings.json') });
  const published = () => statSync(join(out, '.pds4-catalogue.json')).mtimeMs;
  const isRebuilt = async () => {
    const before = published();
    await build();
    return published() !== before;
  };

  const first = await build();
  expect(first.findings.length).toBeGreaterThan(0);
  writeFileSync(join(out, 'CNAME'), 'example.org');
  expect(await isRebuilt()).toBe(false);
  expect(await build()).toEqual({ ...first, made: 0, kept: first.made });

  const changes = {
    'a label': () => appendFileSync(join(archive, 'data/p1.xml'), '\n'),
    'a stray file': () => rmSync(join(archive, 'stray.txt')),
    'an image in Markdown': () => appendFileSync(join(root, 'dot.svg'), '\n'),
    'a dictionary': () => appendFileSync(join(root, 'terms/a.xsd'), '\n'),
    'a page of the site': () => rmSync(join(out, productOf(out, 'p2').page)),
  };
  for (const [what, change] of Object.entries(changes)) {
    change();
    expect(await isRebuilt(), what).toBe(true);
  }
});
