import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser } from '../../../tests/support/browser.ts';
import {
  hundredAttributes,
  SPARSE_ATTRIBUTES,
  sparseAttributes,
  writeLabels,
} from '../attributes/labels.ts';
import { filesBelow } from '../files.ts';
import { fullBuild, median, removeSite } from '../measure.ts';
import { count, log, size, type Row } from '../report.ts';
import type { Workspace } from '../workspace.ts';
import { timeSearch } from './search.ts';

const RUNS = 5;
const MOST_SPARSE_PRODUCTS = 10_000;

interface Case {
  name: string;
  products: number;
  attributesOf: Parameters<typeof writeLabels>[2];
  queries: string[];
}

const bytesBelow = (directory: string): number =>
  [...filesBelow(directory)].reduce((sum, path) => sum + statSync(path).size, 0);

async function timeQueries(site: string, queries: string[]): Promise<Row[]> {
  const browser = await launchBrowser();
  try {
    const rows: Row[] = [];
    for (const query of queries) {
      const take = (): ReturnType<typeof timeSearch> => timeSearch(browser, site, query);
      const { seconds, total } = await median(RUNS, 'seconds', take);
      const notes = [`${count(total)} found`, `median of ${RUNS}`];
      rows.push({ name: `Search for \`${query}\``, seconds, notes });
    }
    return rows;
  } finally {
    await browser.close();
  }
}

async function measureCase({ directory, options }: Workspace, own: Case): Promise<Row[]> {
  const [archive, site] = [join(directory, 'bench-wide'), join(directory, 'bench-wide-site')];
  const name = `Build ${count(own.products)} products with ${own.name}`;
  try {
    log(name);
    writeLabels(archive, own.products, own.attributesOf);
    const flags = ['--no-previews', ...(options.pack ? ['--pack'] : [])];
    const { seconds, cpu, memory } = await fullBuild(archive, site, flags);
    const notes = [
      `labels ${size(bytesBelow(archive))}`,
      `columns ${size(bytesBelow(join(site, 'search/attributes')))}`,
      `search.html ${size(statSync(join(site, 'search.html')).size)}`,
    ];
    return [{ name, seconds, cpu, memory, notes }, ...(await timeQueries(site, own.queries))];
  } finally {
    removeSite(site);
    rmSync(archive, { recursive: true, force: true });
  }
}

/** Each search is timed from the start of loading the page, from `file://`, with nothing cached. */
export default async function attributes(workspace: Workspace): Promise<Row[]> {
  const { products } = workspace.options;
  const wide = await measureCase(workspace, {
    name: '100 attributes each',
    products,
    attributesOf: hundredAttributes,
    queries: [
      'mode_3=Methane',
      'exposure>0.5s',
      'clock>600000061.000000001',
      'received>=2030-01-01T09:00',
      'temperature[CCD]>0degC',
      'mode_3=Red angle_7=10..200deg count_2>=0',
    ],
  });
  const sparse = await measureCase(workspace, {
    name: `${count(SPARSE_ATTRIBUTES)} attributes among them`,
    products: Math.min(products, MOST_SPARSE_PRODUCTS),
    attributesOf: sparseAttributes,
    queries: ['value_4321>=0'],
  });
  return [...wide, ...sparse];
}
