import { searchAddress } from '../addresses/links.ts';
import { html } from '../markup/html.ts';
import { formatBytes, formatCount } from '../markup/quantities.ts';
import type { ContentsSummary, FootprintMap, Tally } from '../plan/inputs.ts';
import { footprintPlot } from '../previews/footprints/plot.ts';
import { timelinePlot } from '../previews/timelines/plot.ts';
import { describeClass } from '../vocabulary/product-classes.ts';
import type { Page } from './page.ts';
import { markup, type Block, type TallyView } from './view.ts';

const day = (time: string): string => time.replace(/T.*|Z$/, '');

export function contentFigures({ count, files, bytes, start, stop }: ContentsSummary): Block {
  const span = day(start) === day(stop) ? day(start) : `${day(start)} to ${day(stop)}`;
  const figures = [
    { name: count === 1 ? 'Product' : 'Products', value: formatCount(count) },
    { name: files === 1 ? 'File' : 'Files', value: files > 0 ? formatCount(files) : '' },
    { name: 'Volume', value: files > 0 ? formatBytes(bytes) : '' },
    { name: 'Coverage of its products', value: span },
  ];
  return { type: 'figures', figures: figures.filter(({ value }) => value) };
}

/** Counts and a timeline. `scope` is the search that finds the products summed up. */
export function contentBlocks(
  page: Page,
  summary: ContentsSummary,
  scope: Record<string, string>,
): Block[] {
  const tally = (heading: string, rows: Tally[]): TallyView => ({
    heading,
    rows: rows.map(({ name, count, page: address }) => ({
      name,
      href: address && page.href(address),
      count: formatCount(count),
    })),
  });
  const classes = summary.classes.map((row) => ({ ...row, name: describeClass(row.name).name }));
  const tallies = [
    tally('Class', classes),
    tally('Processing level', summary.levels),
    tally('Target', summary.targets),
    tally('Instrument', summary.instruments),
  ].filter(({ rows }) => rows.length > 0);
  if (tallies.length === 0) return [];
  const timeline = timelinePlot(summary.timeline, ({ from, to }) =>
    page.href(searchAddress({ ...scope, of: 'products', versions: 'all', from, to })),
  );
  return [{ type: 'tallies', tallies }, markup(timeline)];
}

export function footprintBlocks(page: Page, maps: FootprintMap[]): Block[] {
  return maps.map(({ target, count, items }) => {
    const plot = footprintPlot(
      target,
      items.map((item) => ({ ...item, href: page.href(item.href) })),
    );
    const sample =
      count > items.length &&
      html`<p class="muted">An even sample of ${formatCount(count)} footprints.</p>`;
    return markup(html`${plot}${sample}`);
  });
}
