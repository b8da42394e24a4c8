import { pdsCitation } from '../exports/citations/index.ts';
import { html } from '../markup/html.ts';
import { counted } from '../markup/quantities.ts';
import type { HomeInput } from '../plan/inputs.ts';
import { facts, type Fact } from './blocks.ts';
import { downloadsSection } from './container.ts';
import { contentBlocks, contentFigures, searchBox } from './contents.ts';
import { withLinks } from './inline.ts';
import { foldersSection, listStart } from './lists.ts';
import type { Page } from './page.ts';
import { dayRange } from './time-text.ts';
import {
  component,
  folded,
  section,
  type Anchor,
  type Block,
  type PageView,
  type Section,
} from './view.ts';

export interface BundleProps extends Anchor {
  note: string;
  description: string;
}

type Bundle = HomeInput['bundles'][number];

const bundleBlock = component<BundleProps>('components/Bundle');
/** The citations of more bundles than this are folded. */
const CITATIONS_SHOWN = 4;

function bundleCard(page: Page, { row, collections }: Bundle): Block {
  const { id, extent, description = '' } = row;
  const note = [id, extent && counted(extent.count, 'product'), extent && dayRange(extent)];
  const props = { ...page.anchor(row), note: note.filter(Boolean).join(' · '), description };
  return bundleBlock(props, listStart(page, collections));
}

function citeSection(page: Page, bundles: Bundle[]): Section | undefined {
  const all = bundles.map(({ row, citation }): Fact | undefined => {
    if (!citation) return undefined;
    const { text } = pdsCitation({
      ...citation,
      publisher: page.site.publisher ?? citation.publisher,
    });
    const formats = page.link({ page: `${row.page}#cite`, title: 'BibTeX, RIS and others' });
    return { name: row.title, value: html`${withLinks(text)} (${formats})` };
  });
  const whole = section('cite', 'Cite', [facts(all)]);
  return bundles.length > CITATIONS_SHOWN ? folded(whole) : whole;
}

/** The home page of an archive that is not one bundle or collection. */
export function homeView(page: Page, input: HomeInput): PageView {
  const { bundles, folders, others, summary, gallery } = input;
  return page.view({
    heading: { title: page.site.title, kind: 'PDS4 archive' },
    sections: [
      section('lead', '', [contentFigures(summary), searchBox(page, 'archive', {})]),
      section(
        'bundles',
        'Bundles',
        bundles.map((bundle) => bundleCard(page, bundle)),
      ),
      foldersSection(page, folders),
      section(
        'others',
        bundles.length > 0 ? 'Also in this archive' : 'Products',
        listStart(page, others),
      ),
      section('contents', 'What it covers', contentBlocks(page, summary, {})),
      section('gallery', 'Gallery', listStart(page, gallery)),
      citeSection(page, bundles),
      downloadsSection(page, undefined),
    ],
  });
}
