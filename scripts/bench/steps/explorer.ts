import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import type { Page } from 'puppeteer-core';
import { IMAGE, TABLE, writeFilledProduct, type FilledObject } from '../explorer/large-objects.ts';
import { shown, visit } from '../explorer/visit.ts';
import { CLI, fullBuild, median, removeSite, USERS_NODE } from '../measure.ts';
import { duration, log, size, type Row } from '../report.ts';
import type { Workspace } from '../workspace.ts';

const RUNS = 3;

/** The heaviest ordinary work on an object, during which the tab's memory is watched. */
interface Work {
  object: FilledObject;
  words: string;
  run(page: Page): Promise<void>;
}

const WORK: Work[] = [
  {
    object: TABLE,
    words: 'to sort and plot every row',
    async run(page) {
      await page.keyboard.press('ArrowRight');
      await page.keyboard.press('s');
      await shown(page, /are sorted/);
      await page.click('::-p-aria(Plot[role="tab"])');
      await shown(page, /points from/);
    },
  },
  {
    object: IMAGE,
    words: 'to finish the picture and zoom in',
    async run(page) {
      await shown(page, /a sample of 1,\d+ ×/);
      for (let step = 0; step < 4; step++) {
        await page.keyboard.press('+');
        await setTimeout(600);
        await page.waitForSelector('.explorer progress', { hidden: true });
      }
    },
  },
];

async function measureSite(
  site: string,
  file: string,
  { object, words, run }: Work,
): Promise<Row[]> {
  const { page } = JSON.parse(readFileSync(join(site, 'data/products.jsonl'), 'utf8')) as {
    page: string;
  };
  const server = spawn(USERS_NODE, [CLI, 'serve', site, '--port', '0']);
  try {
    const [served] = /http:\S+/.exec(String(await once(server.stdout, 'data'))) ?? [];
    const ways = [
      { name: 'served', address: served + page, given: undefined },
      { name: 'from a disk', address: pathToFileURL(join(site, page)).href, given: file },
    ];
    const rows: Row[] = [];
    for (const { name, address, given } of ways) {
      const { seconds } = await median(RUNS, 'seconds', () => visit(address, given));
      const { laterSeconds, memory } = await visit(address, given, run);
      const notes = [`first screen, median of ${RUNS}`, `${duration(laterSeconds)} more ${words}`];
      rows.push({
        name: `Explore a ${size(object.bytes)} ${object.name}, ${name}`,
        seconds,
        memory,
        notes,
      });
    }
    return rows;
  } finally {
    server.kill();
  }
}

/** How soon the explorer shows a file of 1 GB, and the most memory that its tab then takes. */
export default async function explorer(workspace: Workspace): Promise<Row[]> {
  const archive = join(workspace.directory, 'bench-explored');
  const site = `${archive}-site`;
  const rows: Row[] = [];
  for (const work of WORK) {
    log(`Exploring a ${size(work.object.bytes)} ${work.object.name}`);
    try {
      const file = writeFilledProduct(archive, work.object);
      await fullBuild(archive, site, ['--no-previews']);
      rows.push(...(await measureSite(site, file, work)));
    } finally {
      removeSite(site);
      rmSync(archive, { recursive: true, force: true });
    }
  }
  return rows;
}
