import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  bundleFiles,
  lidOf,
  portal,
  publicationTimes,
  rebuiltSince,
  siteOf,
} from '../portal/holdings.ts';
import { SHARED } from '../support/corpus.ts';
import { reference, references } from '../support/labels.ts';
import { scratch, writeTree } from '../support/scratch.ts';
import { cli } from '../support/site.ts';
import { snapshot } from '../support/snapshot.ts';
import { queue, slurm, startPortal, until } from './slurm.ts';

const many = (count, title = 'Frame') =>
  Object.fromEntries(
    Array.from({ length: count }, (_, at) => [`p${at}`, { title: `${title} ${at}` }]),
  );
const isLive = ({ state }) => /PENDING|RUNNING|COMPLETING|SUSPENDED/.test(state);
const SUCCESS = { status: 0 };

test('the cluster gives the bytes of one machine, whatever the paths hold', async () => {
  // Names that a shell, or Slurm's patterns for logs, would act on.
  const top = join(scratch(), `a $(touch pwned) 'b" %j; *`);
  const holdings = writeTree(join(top, 'hold`id`ings'), {
    ...bundleFiles('large', many(1100)),
    ...bundleFiles('one', { a: { body: references(reference(lidOf('two', 'data', 'a'))) } }),
    ...bundleFiles('two', { a: {} }, { directory: '$HOME; -rf\n&' }),
    ...bundleFiles('three', { a: {} }),
    ...bundleFiles('four', { a: {} }),
  });
  const flags = ['--sbatch-option=--comment=two words; $HOME', '--sbatch-option=--time=30'];
  const run = startPortal(holdings, join(top, 'cluster'), ...flags);
  const result = await run.ended;
  expect(result).toMatchObject(SUCCESS);
  expect(result.stderr).toMatch(/Building sites: \d of 5/);
  expect(portal(holdings, join(top, 'local'))).toMatchObject(SUCCESS);
  expect(snapshot(join(top, 'cluster'))).toEqual(snapshot(join(top, 'local')));
  expect(readdirSync(top, { recursive: true }).filter((path) => /pwned/.test(path))).toEqual([]);

  // Four small bundles do not fit the cluster's arrays of three, and the large one asks for more.
  const tasks = run.tasks();
  const sizes = Object.values(Object.groupBy(tasks, ({ array }) => array)).map(
    ({ length }) => length,
  );
  expect(sizes).toEqual([1, 3, 1, 1, 3, 1, 1]);
  const memoryOf = (size) => tasks.find(({ id }) => id.endsWith(`_${size - 1}`)).memory;
  const first = tasks.toSorted((a, b) => a.array - b.array)[0];
  expect(parseInt(first.memory)).toBeGreaterThan(parseInt(memoryOf(3)));
  expect(slurm('scontrol', 'show', 'job', first.id)).toContain('Comment=two words; $HOME');
});

describe('a run that is disturbed', () => {
  const holdings = scratch({
    ...bundleFiles('large', many(1100)),
    ...bundleFiles('small', { a: {} }),
  });
  const work = join(scratch(), '.portal.pds4-cache');
  const site = join(dirname(work), 'portal');
  const large = join(site, siteOf('large'));
  let deliveries = 0;
  const deliver = () =>
    writeTree(holdings, bundleFiles('large', many(1100, `Take ${++deliveries}`)));

  /** Waits until the large bundle's pages are being written, and gives that task and its process. */
  async function midBuild(run) {
    const own = join(work, 'sites', siteOf('large'));
    await until(
      () => existsSync(join(own, 'build/stage/products')) && readdirSync(own).some(isLock),
    );
    const pid = Number(readdirSync(own).find(isLock).split('+')[1]);
    process.kill(pid, 'SIGSTOP');
    const environment = readFileSync(`/proc/${pid}/environ`, 'utf8');
    const id = `${/SLURM_ARRAY_JOB_ID=(\d+)/.exec(environment)[1]}_0`;
    expect(run.tasks().map((task) => task.id)).toContain(id);
    return { id, pid };
  }
  const isLock = (name) => name.startsWith('lock+');

  async function expectOnlyLargeLeft() {
    const before = publicationTimes(site);
    expect(await startPortal(holdings, site).ended).toMatchObject(SUCCESS);
    expect(rebuiltSince(before, site)).toEqual([siteOf('large')]);
    expectCleanBytes();
  }

  function expectCleanBytes() {
    const clean = join(scratch(), 'portal');
    expect(portal(holdings, clean)).toMatchObject(SUCCESS);
    expect(snapshot(site)).toEqual(snapshot(clean));
  }

  beforeAll(() => expect(portal(holdings, site)).toMatchObject(SUCCESS));

  test('a killed task keeps the last good site, and its log is named', async () => {
    const before = snapshot(large);
    deliver();
    const run = startPortal(holdings, site);
    process.kill((await midBuild(run)).pid, 'SIGKILL');
    const { status, stderr } = await run.ended;
    expect(status).toBe(1);
    expect(stderr).toContain(`${siteOf('large')} failed, and keeps its last good site.`);
    expect(readFileSync(/Log: (.*)/.exec(stderr)[1], 'utf8')).toContain('Reading labels');
    expect(snapshot(large)).toEqual(before);
    await expectOnlyLargeLeft();
  });

  test('a task that runs out of time says so', async () => {
    const before = snapshot(large);
    deliver();
    const run = startPortal(holdings, site, '--sbatch-option=--time=60');
    slurm('scontrol', 'update', `JobId=${(await midBuild(run)).id}`, 'EndTime=now+1');
    const { status, stderr } = await run.ended;
    expect(status).toBe(1);
    expect(stderr).toContain('The task that built it ran out of time.');
    expect(readFileSync(/Log: (.*)/.exec(stderr)[1], 'utf8')).toContain('DUE TO TIME LIMIT');
    expect(snapshot(large)).toEqual(before);
  });

  test('a requeued task starts again and finishes', async () => {
    deliver();
    const run = startPortal(holdings, site);
    const { id } = await midBuild(run);
    slurm('scontrol', 'requeue', id);
    await until(() => run.tasks().some((task) => task.id === id && task.state === 'PENDING'));
    // Slurm would hold it back for two minutes, and a node refuses it in the second of its end.
    slurm('scontrol', 'update', `JobId=${id}`, 'StartTime=now+3');
    expect(await run.ended).toMatchObject(SUCCESS);
    expectCleanBytes();
  });

  test('Ctrl-C cancels our jobs and no others, and a second run is refused meanwhile', async () => {
    const other = slurm('sbatch', '--parsable', '--hold', '--output=/dev/null', '--wrap=true');
    const before = snapshot(site);
    deliver();
    const run = startPortal(holdings, site);
    await midBuild(run);
    expect(portal(holdings, site).stderr).toContain('Another build is writing');
    process.kill(-run.child.pid, 'SIGINT');
    expect(await run.ended).toMatchObject({ status: 130 });
    expect(
      queue()
        .filter(isLive)
        .map(({ id }) => id),
    ).toEqual([other]);
    expect(snapshot(site)).toEqual(before);
    slurm('scancel', other);
    await expectOnlyLargeLeft();
  });

  test('the jobs of a command that was killed are cancelled by the next', async () => {
    const abandoned = startPortal(holdings, site, '--sbatch-option=--hold');
    await until(() => abandoned.tasks().length === 5);
    abandoned.child.kill('SIGKILL');
    await abandoned.ended;
    expect(portal(holdings, site)).toMatchObject(SUCCESS);
    expect(queue().filter(isLive)).toEqual([]);
  });

  test('a job that Slurm refuses is explained, and leaves none waiting', async () => {
    const { status, stderr } = await startPortal(holdings, site, '--sbatch-option=-pabsent').ended;
    expect(status).toBe(2);
    expect(stderr).toMatch(/Slurm refused a job .*invalid partition/i);
    expect(queue().filter(isLive)).toEqual([]);
  });
});

test.skipIf(!SHARED)('the public archives build as one portal both ways', async () => {
  const holdings = ['missions/dawn_grand', 'bundles'].map((path) => join(SHARED, 'corpus', path));
  const top = scratch();
  expect(await startPortal(holdings, join(top, 'cluster')).ended).toMatchObject(SUCCESS);
  expect(cli('portal', ...holdings, '--out', join(top, 'local'))).toMatchObject(SUCCESS);
  expect(snapshot(join(top, 'cluster'))).toEqual(snapshot(join(top, 'local')));
});
