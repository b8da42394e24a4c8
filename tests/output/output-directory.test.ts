import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { tree } from '../support/labels.ts';
import { largeCrowd } from '../support/archives.ts';
import { crawl } from '../support/crawl.ts';
import { scratch, writeTree } from '../support/scratch.ts';
import { buildInto, CLI, cli, productsOf, readText } from '../support/site.ts';
import { snapshot } from '../support/snapshot.ts';

const workOf = (site) => join(site, '../.site.pds4-cache');
const CLEAN = ['.gitignore', 'jobs', 'last-build', 'scan'];
const large = largeCrowd();

/** Starts a long build, and comes back once it is writing pages. */
async function underWay(site) {
  const child = spawn(process.execPath, [CLI, 'build', large, '--out', site]);
  const ended = once(child, 'exit');
  while (!existsSync(join(workOf(site), 'stage/products')) && child.exitCode === null)
    await setTimeout(5);
  return { child, ended };
}

describe('a build that does not finish leaves the previous site whole', () => {
  test('when it is killed, and the next one cleans up', async () => {
    const archive = scratch(tree());
    const site = await buildInto(archive);
    const before = snapshot(site);
    const { child, ended } = await underWay(site);
    child.kill('SIGKILL');
    await ended;
    expect(snapshot(site)).toEqual(before);
    await buildInto(archive, { out: site });
    expect(snapshot(site)).toEqual(before);
    expect(readdirSync(workOf(site))).toEqual(CLEAN);
  });

  test('on Ctrl-C', async () => {
    const site = await buildInto(scratch(tree()));
    const before = snapshot(site);
    const { child, ended } = await underWay(site);
    child.kill('SIGINT');
    expect(await ended).toEqual([130, null]);
    expect(snapshot(site)).toEqual(before);
    expect(readdirSync(workOf(site))).toEqual(CLEAN);
  });

  test('when a write is refused, as on a full disk', async () => {
    const site = await buildInto(scratch(tree()));
    const before = snapshot(site);
    const command = [process.execPath, CLI, 'build', large, '--out', site];
    const limited = ['-c', 'ulimit -f 400; exec "$@"', 'sh', ...command];
    const { status, stderr } = spawnSync('sh', limited, { encoding: 'utf8' });
    expect(stderr).toContain(
      `Cannot write the site to ${site}: a file is larger than the system allows.`,
    );
    expect(status).toBe(2);
    expect(snapshot(site)).toEqual(before);
    expect(readdirSync(workOf(site))).toEqual(CLEAN);
  });
});

test('a swap that was cut short is finished, even by a build that then fails', async () => {
  const site = await buildInto(scratch(tree()));
  const before = snapshot(site);
  for (const name of ['stage', 'old']) mkdirSync(join(workOf(site), name));
  renameSync(join(site, 'products'), join(workOf(site), 'stage/products'));
  writeFileSync(join(workOf(site), 'ready'), '');
  expect(cli('build', scratch({ 'a.xml': '<html/>' }), '--out', site).status).toBe(2);
  expect(snapshot(site)).toEqual(before);
});

test('a second build into the same directory is refused while the first runs', async () => {
  const site = join(scratch(), 'site');
  const { child, ended } = await underWay(site);
  child.kill('SIGSTOP');
  const second = cli('build', scratch(tree()), '--out', site);
  child.kill('SIGCONT');
  expect(second).toMatchObject({ status: 2, stderr: expect.stringContaining('Another build') });
  expect(await ended).toEqual([0, null]);
  expect(productsOf(site)).toHaveLength(1004);
});

describe('what is not ours stays', () => {
  test('a directory with other files is refused', () => {
    const out = scratch({ 'index.html': 'mine' });
    const { status, stderr } = cli('build', scratch(tree()), '--out', out);
    expect(status).toBe(2);
    expect(stderr).toContain('did not make');
    expect(readdirSync(out)).toEqual(['index.html']);
  });

  test('an output directory that holds the archive, or is a file, is refused', () => {
    const archive = scratch(tree());
    for (const out of [archive, join(archive, '..'), join(archive, 'bundle.xml')])
      expect(cli('build', archive, '--out', out).status).toBe(2);
  });

  test('files added at the top of a site outlive a rebuild, and outdated ones of ours do not', async () => {
    const archive = scratch(tree());
    const site = await buildInto(archive, { copyData: true });
    writeTree(site, { 'robots.txt': 'mine', 'sitemap.xml': 'mine too' });
    await buildInto(archive, { out: site });
    expect(readText(site, 'robots.txt')).toBe('mine');
    expect(existsSync(join(site, 'archive'))).toBe(false);
    expect(cli('build', archive, '--out', site, '--base-url', 'https://example.org').status).toBe(
      2,
    );
    expect(readText(site, 'sitemap.xml')).toBe('mine too');
  });

  test('the archive is never changed, and a site inside it is not scanned', async () => {
    const archive = scratch(tree());
    const before = snapshot(archive);
    await buildInto(archive, { copyData: true });
    expect(snapshot(archive)).toEqual(before);
    const inside = join(archive, 'site');
    for (const flags of [['--copy-data'], []])
      expect(cli('build', archive, '--out', inside, ...flags).stdout).toContain(
        '0 errors, 0 warnings, 0 notes',
      );
    expect(cli('check', archive).stdout).toContain(
      'Checked 3 products: 0 errors, 0 warnings, 0 notes',
    );
    expect(crawl(inside).broken).toEqual([]);
  });
});
