import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { sizeBelow } from '../files.ts';
import { archiveWriter } from '../generate.ts';
import { fullBuild, removeSite, type Measurement } from '../measure.ts';
import { count, log, type Row } from '../report.ts';
import { AXES, type Axis } from '../scaling/axes.ts';
import type { Workspace } from '../workspace.ts';

const FACTOR = 10;

async function buildWith(
  axis: Axis,
  amount: number,
  directory: string,
): Promise<Measurement & { bytes: number }> {
  const [archive, site] = [join(directory, 'bench-scaling'), join(directory, 'bench-scaling-site')];
  try {
    archiveWriter(archive)(axis.files(amount));
    return { ...(await fullBuild(archive, site, [])), bytes: sizeBelow(site).bytes };
  } finally {
    removeSite(site);
    rmSync(archive, { recursive: true, force: true });
  }
}

/**
 * Builds each axis at its count and at ten times that. What a build with a count of 1 costs is
 * taken off both, so linear growth gives a ratio of 10 at most, and quadratic growth nearly 100.
 */
export default async function scaling({ directory }: Workspace): Promise<Row[]> {
  const rows: Row[] = [];
  for (const axis of AXES) {
    log(`Raising the ${axis.name}`);
    const least = await buildWith(axis, 1, directory);
    const small = await buildWith(axis, axis.count, directory);
    const large = await buildWith(axis, FACTOR * axis.count, directory);
    const growth = (measured: (build: typeof least) => number): string =>
      ((measured(large) - measured(least)) / (measured(small) - measured(least))).toFixed(1);
    const notes = [
      `${growth(({ cpu, seconds }) => cpu ?? seconds)} × the time of ${count(axis.count)}`,
      `${growth(({ bytes }) => bytes)} × the bytes`,
    ];
    rows.push({ ...large, name: `${count(FACTOR * axis.count)} ${axis.name}`, notes });
  }
  return rows;
}
