import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { arraySizeIn } from '../../src/portal/slurm/limits.ts';
import { SbatchOptions } from '../../src/portal/slurm/options.ts';
import { batchesOf } from '../../src/portal/slurm/submit.ts';
import { scratch } from '../support/scratch.ts';
import { CLI, SAMPLE } from '../support/site.ts';

// What needs no cluster. tests/cluster has the rest.

test('without sbatch it says so, and writes nothing', () => {
  const empty = scratch();
  const args = [CLI, 'portal', SAMPLE, '--out', join(empty, 'portal'), '--slurm'];
  const { status, stderr } = spawnSync(process.execPath, args, {
    env: { PATH: empty },
    encoding: 'utf8',
  });
  expect(status).toBe(2);
  expect(stderr).toContain('--slurm needs sbatch, which is not on the PATH');
  expect(readdirSync(empty)).toEqual([]);
});

test.each([
  ['', 1001],
  ['MaxArraySize            = 0', 0],
  ['MaxArraySize = 100001\nSchedulerParameters     = bf_continue,max_array_tasks=500', 500],
])('the array size in %j is %i', (configuration, size) => {
  expect(arraySizeIn(configuration)).toBe(size);
});

test('tasks share an array while they need the same and it has room', () => {
  const plan = { sites: [1_800_000, 900, 800, 700, 1].map((labels) => ({ labels })) };
  const batches = batchesOf(plan, 'build', 3, { most: 4 });
  expect(batches.map(({ first, count, threads }) => [first, count, threads])).toEqual([
    [0, 1, 4],
    [1, 3, 1],
    [4, 1, 1],
  ]);
  expect(batches[0].mebibytes).toBeGreaterThan(8000);
  expect(batches[1].mebibytes).toBeLessThan(2000);
  expect(batchesOf(plan, 'build', 0, { most: 4 })).toHaveLength(5);
});

test('options for sbatch are read for what they change, and refused where they would break', () => {
  const options = new SbatchOptions([
    '--mem-per-cpu=2G',
    '-c4',
    '--clusters=east',
    '--wait-all-nodes=1',
  ]);
  expect(options).toMatchObject({ setsMemory: true, processors: 4, cluster: ['--clusters=east'] });
  for (const ours of ['--array=1-2', '-Jname', '--wait', '--output=x'])
    expect(() => new SbatchOptions([ours])).toThrow('the portal sets that itself');
  for (const split of ['batch', '-p batch', '--time 5', '-p'])
    expect(() => new SbatchOptions([split])).toThrow('Join each to its value');
});
