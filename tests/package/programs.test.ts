import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { chromiumPath } from '../../scripts/tools/chromium.mjs';
import { isNewEnough, toolNode } from '../../scripts/tools/node.mjs';
import { scratch } from '../support/scratch.ts';
import { readText, ROOT } from '../support/site.ts';

afterEach(() => vi.unstubAllEnvs());

test('a Node is new enough if all the tools accept it', () => {
  const versions = [
    'v20.20.2',
    'v22.9.0',
    'v22.23.4',
    'v23.11.0',
    'v24.100.0',
    'v25.1.0',
    'v28.0.0',
  ];
  expect(versions.filter(isNewEnough)).toEqual(['v22.23.4', 'v24.100.0', 'v28.0.0']);
  expect(isNewEnough(undefined)).toBe(false);
  const pinned = JSON.parse(readText(ROOT, 'scripts/tools/node/package.json')).dependencies.node;
  expect(isNewEnough(pinned)).toBe(true);
  expect(toolNode()).toBe(process.execPath);
});

test.skipIf(process.platform === 'win32')("the machine's browser is used, if it runs", async () => {
  const programs = { chromium: '#!/bin/sh\nexit 1', 'google-chrome': '#!/bin/sh\necho Chrome 1' };
  const directory = scratch(programs);
  for (const name of Object.keys(programs)) chmodSync(join(directory, name), 0o755);
  vi.stubEnv('PATH', directory);
  vi.stubEnv('CHROMIUM_PATH', '');
  expect(await chromiumPath()).toBe(join(directory, 'google-chrome'));
  vi.stubEnv('CHROMIUM_PATH', '/opt/browser');
  expect(await chromiumPath()).toBe('/opt/browser');
});

test.each(['.', 'scripts/tools/node', 'scripts/tools/chromium'])(
  'the lock file in %s works with any registry',
  (directory) => expect(readText(ROOT, directory, 'package-lock.json')).not.toContain('"resolved"'),
);
