import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { keepThreads, takeThreads } from '../../src/workers/threads.ts';
import { crowd } from '../support/archives.ts';
import { collection, PRODUCT, tag, tree } from '../support/labels.ts';
import { scratch } from '../support/scratch.ts';
import { buildInto, CLI } from '../support/site.ts';
import { snapshot } from '../support/snapshot.ts';

const settings = (publisher) =>
  join(scratch({ 'settings.json': JSON.stringify({ publisher }) }), 'settings.json');

test('threads that served other archives and settings give the bytes of a new command', async () => {
  const credit = tag('author_list', 'Moth Team') + tag('publication_year', '2031');
  const identification = tag('Citation_Information', credit);
  const archive = scratch(
    tree(collection('data/collection', [`P,${PRODUCT}::1.0`], { identification })),
  );
  const config = settings('Second Invented Node');
  await buildInto(scratch(crowd(2)));
  await buildInto(archive, { config: settings('First Invented Node') });
  const site = await buildInto(archive, { config });

  const out = join(scratch(), 'site');
  const args = [CLI, 'build', archive, '--config', config, '--out', out];
  // The command must end without waiting for its idle threads, which are kept for a minute.
  expect(spawnSync(process.execPath, args, { timeout: 55_000 }).status).toBe(0);
  expect(snapshot(site)).toEqual(snapshot(out));
});

test('kept threads go to one run only, and only if it wants as many', async () => {
  const kept = takeThreads(1);
  keepThreads(kept);
  const taken = [2, 1, 1].map((count) => takeThreads(count));
  expect(taken.map((pool) => pool === kept)).toEqual([false, true, false]);
  await Promise.all(taken.map((pool) => pool.destroy()));
});
