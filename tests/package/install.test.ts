import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../support/scratch.ts';
import { ROOT } from '../support/site.ts';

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

test('the packed package installs elsewhere, builds and searches', { timeout: 600_000 }, () => {
  const home = scratch({ 'package.json': '{}' });
  run(ROOT, 'npm', 'pack', '--pack-destination', home);
  const tarball = readdirSync(home).find((name) => name.endsWith('.tgz'));
  run(home, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', `./${tarball}`);
  const command = join(home, 'node_modules/.bin/pds4-catalogue');
  const sample = 'node_modules/pds4-catalogue/content';
  const summary = run(
    home,
    command,
    'build',
    `${sample}/archive`,
    '--config',
    `${sample}/settings.json`,
  );
  expect(summary).toContain('0 errors, 0 warnings');
  expect(run(home, command, 'search', 'site', 'magnetometer')).toContain('Boom Magnetometer');
  expect(readdirSync(join(home, 'node_modules'))).not.toContain('astro');
});
