import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { CLI, middle, USERS_NODE } from '../measure.ts';
import { duration, log, type Row } from '../report.ts';
import type { Workspace } from '../workspace.ts';

const PAGES = 21;

interface Visit {
  /** Until the home page, and for the median and the slowest of some product pages. */
  seconds: number;
  page: number;
  slowest: number;
}

async function secondsFor(url: string): Promise<{ seconds: number }> {
  const started = performance.now();
  const response = await fetch(url);
  await response.arrayBuffer();
  if (!response.ok) throw new Error(`${url} was answered with ${response.status}.`);
  return { seconds: (performance.now() - started) / 1000 };
}

/** The pages are asked for at once, while the search index is still being made. */
async function visit(archive: string, cache: string): Promise<Visit> {
  const started = performance.now();
  const child = spawn(USERS_NODE, [CLI, 'browse', archive, '--port', '0', '--no-open'], {
    env: { ...process.env, XDG_CACHE_HOME: cache, NODE_OPTIONS: undefined },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const ended = once(child, 'exit');
  try {
    const [url] = (await Promise.race([once(createInterface(child.stdout), 'line'), ended])) as [
      unknown,
    ];
    if (typeof url !== 'string') throw new Error(`browse ended with ${String(url)}.`);
    await secondsFor(url);
    const seconds = (performance.now() - started) / 1000;
    const lines = (await (await fetch(`${url}data/products.jsonl`)).text()).trimEnd().split('\n');
    const pages = [];
    for (let i = 0; i < PAGES; i++) {
      const line = lines[Math.floor(((i + 0.5) * lines.length) / PAGES)] ?? '';
      pages.push(await secondsFor(url + (JSON.parse(line) as { page: string }).page));
    }
    const slowest = Math.max(...pages.map((page) => page.seconds));
    return { seconds, page: middle(pages, 'seconds').seconds, slowest };
  } finally {
    child.kill('SIGINT');
    await ended;
  }
}

export default async function browse(workspace: Workspace): Promise<Row[]> {
  const { archive, directory, options, medians } = workspace;
  const cache = join(directory, 'bench-cache');
  const [floors, visits] = [[], []] as [{ seconds: number }[], Visit[]];
  try {
    for (let run = 0; run < options.runs; run++) {
      floors.push(await workspace.floor());
      log('Browsing');
      rmSync(cache, { recursive: true, force: true });
      visits.push(await visit(archive, cache));
    }
    const { seconds, page, slowest } = middle(visits, 'seconds');
    const again = await visit(archive, cache);
    const notes = [
      `${(seconds / middle(floors, 'seconds').seconds).toFixed(2)} × floor`,
      medians.build && `${((100 * seconds) / medians.build).toFixed(0)}% of a build`,
      `${duration(again.seconds)} on a second start`,
    ];
    return [
      { name: 'browse, until the home page', seconds, notes },
      {
        name: 'browse, a product page',
        seconds: page,
        notes: [`median of ${PAGES}`, `slowest ${duration(slowest)}`],
      },
    ];
  } finally {
    rmSync(cache, { recursive: true, force: true });
  }
}
