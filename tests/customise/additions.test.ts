import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildSite } from '../../dist/index.js';
import { crowd } from '../support/archives.ts';
import { scratch } from '../support/scratch.ts';

test("a publisher's page that is not UTF-8 gets a warning", async () => {
  const root = scratch({
    'settings.json': JSON.stringify({ pages: [{ file: 'about.md' }] }),
    'about.md': Buffer.from([0xcb, 0xf3, 0xed, 0xe0]),
  });
  const options = { config: join(root, 'settings.json'), out: join(root, 'site') };
  const { warnings } = await buildSite(scratch(crowd(1)), options);
  expect(warnings).toEqual([expect.stringContaining('about.md is not UTF-8')]);
});
