import { SEARCH, searchAddress } from '../addresses/links.ts';
import { formatBytes, formatCount } from '../markup/quantities.ts';
import type { ContentsSummary, FootprintMap, Tally } from '../plan/inputs.ts';
import { describeClass } from '../vocabulary/product-classes.ts';
import { figures, paragraph, searchWithin } from './blocks.ts';
import type { Page } from './page.ts';
import { footprintsBlock, timelineBlock } from './previews/overviews.ts';
import { dayRange } from './time-text.ts';
import { component, presentBlocks, type Block, type Optional } from './view.ts';

export interface TallyRow {
  name: string;
  href: string | undefined;
  count: string;
}

export interface TalliesProps {
  /** `rest` is folded. */
  tallies: { heading: string; first: TallyRow[]; rest: TallyRow[] }[];
}

const talliesBlock = component<TalliesProps>('components/Tallies');
const TALLIES_SHOWN = 6;

export function contentFigures(summary: ContentsSummary): Block {
  const { count, files, bytes } = summary;
  return figures([
    { name: count === 1 ? 'Product' : 'Products', value: formatCount(count) },
    { name: files === 1 ? 'File' : 'Files', value: files > 0 ? formatCount(files) : '' },
    { name: 'Volume', value: files > 0 ? formatBytes(bytes) : '' },
    { name: 'Coverage of its products', value: dayRange(summary) },
  ]);
}

export const searchBox = (page: Page, what: string, scope: Record<string, string>): Block =>
  searchWithin({ label: `Search this ${what}`, action: page.href(SEARCH), scope });

/** Counts and a timeline. `scope` is the search that finds the products summed up. */
export function contentBlocks(
  page: Page,
  summary: ContentsSummary,
  scope: Record<string, string>,
): Block[] {
  const tally = (heading: string, all: Tally[]): TalliesProps['tallies'][number] => {
    const rows = all.map(({ name, count, page: address }) => ({
      name,
      href: address && page.href(address),
      count: formatCount(count),
    }));
    const shown = rows.length > TALLIES_SHOWN + 1 ? TALLIES_SHOWN : rows.length;
    return { heading, first: rows.slice(0, shown), rest: rows.slice(shown) };
  };
  const classes = summary.classes.map((row) => ({ ...row, name: describeClass(row.name).name }));
  const tallies = [
    tally('Class', classes),
    tally('Processing level', summary.levels),
    tally('Target', summary.targets),
    tally('Instrument', summary.instruments),
  ].filter(({ first }) => first.length > 0);
  if (tallies.length === 0) return [];
  const timeline = timelineBlock(summary.timeline, ({ from, to }) =>
    page.href(searchAddress({ ...scope, of: 'products', versions: 'all', from, to })),
  );
  return presentBlocks([talliesBlock({ tallies }), timeline]);
}

export function footprintBlocks(page: Page, maps: FootprintMap[]): Optional<Block>[] {
  return maps.flatMap(({ target, count, items }) => [
    footprintsBlock(
      target,
      items.map((item) => ({ ...item, href: page.href(item.href) })),
    ),
    count > items.length &&
      paragraph(`An even sample of ${formatCount(count)} footprints.`, 'muted'),
  ]);
}
