import { EXPORTS, graphExport, LICENCES } from '../addresses/links.ts';
import { download, HOME } from '../addresses/pages.ts';
import { citationMetaTags, datasetJsonLd } from '../exports/dataset-metadata.ts';
import { DOWNLOADS } from '../exports/downloads.ts';
import { timeSpan } from '../pds4/context.ts';
import type { ContainerInput, ProductInput } from '../plan/inputs.ts';
import { links, paragraph, subheading } from './blocks.ts';
import { contentBlocks, footprintBlocks } from './contents.ts';
import { bibliographyBlock } from './documents.ts';
import { filterable, foldersSection, listStart } from './lists.ts';
import type { LoadedProduct } from './loaded.ts';
import type { Page } from './page.ts';
import { folded, markup, section, type Block, type PageView, type Section } from './view.ts';

interface Download {
  text: string;
  path: string;
  note: string;
}

/** A bundle with no more collections than this needs no filter. */
const FEW_COLLECTIONS = 15;

const ownDownloads = (stem: string): Download[] => [
  {
    text: 'Product index',
    path: download(stem, DOWNLOADS.index),
    note: 'CSV: identifiers, titles, times, targets, instruments',
  },
  {
    text: 'File manifest',
    path: download(stem, DOWNLOADS.manifest),
    note: 'CSV: paths, sizes and checksums',
  },
  { text: 'URL list', path: download(stem, DOWNLOADS.urls), note: 'One file a line' },
];

const siteDownloads = (page: Page): Download[] => [
  { text: 'All products', path: EXPORTS.products, note: 'JSON Lines' },
  { text: 'All links', path: EXPORTS.links, note: 'JSON Lines' },
  { text: 'Reference graph', path: graphExport(page.site.chunks > 0), note: 'GraphML' },
  { text: 'Licences', path: LICENCES, note: 'Of the scripts in this site' },
];

/** Those of a bundle or collection, if there is one, and on the home page those of the whole site. */
export function downloadsSection(page: Page, stem: string | undefined): Section | undefined {
  const all = [
    ...(stem ? ownDownloads(stem) : []),
    ...(page.path === HOME ? siteDownloads(page) : []),
  ];
  const list = links(
    all.map(({ text, path, note }) => ({ text, href: page.href(path), note, isDownload: true })),
  );
  return folded(section('downloads', 'Downloads', [list]));
}

function membersSection(page: Page, input: ProductInput, own: ContainerInput): Section | undefined {
  const { members, unclaimed, membersKnown } = own;
  const isBundle = input.self.class === 'Product_Bundle';
  const list = listStart(page, members);
  const empty = membersKnown ? 'It lists no members.' : 'Its inventory cannot be read.';
  const unclaimedBlocks: Block[] = [
    subheading('Unclaimed products'),
    paragraph('Their identifiers point here, but nothing lists these versions.', 'muted'),
    ...listStart(page, unclaimed),
  ];
  return section('members', isBundle ? 'Collections' : 'Members', [
    members.count === 0 && paragraph(empty, 'notice'),
    ...(members.count > (isBundle ? FEW_COLLECTIONS : 1)
      ? [filterable(input.self.id, members, list)]
      : list),
    ...(unclaimed.count > 0 ? unclaimedBlocks : []),
  ]);
}

/** What a bundle or collection holds and covers: the part of its page that most readers come for. */
export function overviewSections(
  page: Page,
  input: ProductInput,
  own: ContainerInput,
): (Section | undefined)[] {
  const others = page.path === HOME && input.others ? listStart(page, input.others) : [];
  return [
    section('introduction', '', [own.introduction && markup(page.place(own.introduction))]),
    foldersSection(page, own.folders),
    membersSection(page, input, own),
    section('others', 'Also in this archive', others),
    section('contents', 'What it covers', contentBlocks(page, own.summary, { in: input.self.id })),
    section('gallery', 'Gallery', listStart(page, own.gallery)),
    section('documents', 'Read first', [links(own.documents.map((link) => page.anchor(link)))]),
  ];
}

export function detailSections(
  page: Page,
  input: ProductInput,
  own: ContainerInput,
): (Section | undefined)[] {
  const { publications } = own;
  return [
    folded(section('footprints', 'Footprints', footprintBlocks(page, own.footprints))),
    folded(
      section('publications', 'Publications', [
        publications && bibliographyBlock({ lists: publications, root: page.root }),
      ]),
    ),
    downloadsSection(page, input.stem),
  ];
}

/** What search engines and reference managers read. */
export function containerMetadata(
  page: Page,
  input: ProductInput,
  { label, citation, description }: LoadedProduct,
): Pick<PageView, 'meta' | 'jsonLd'> {
  const summary = input.container?.summary;
  const { start, stop } = timeSpan(label);
  const parent = input.crumbs.at(-1);
  const tables = ownDownloads(input.stem).filter(({ path }) => path.endsWith('.csv'));
  const downloads = tables.flatMap(({ text, path }) => {
    const url = page.url(path);
    return url ? [{ name: text, url }] : [];
  });
  const jsonLd = datasetJsonLd({
    citation,
    description,
    url: page.url(input.self.page),
    partOf: parent && page.url(parent.page),
    start: start || (summary?.start ?? ''),
    stop: stop || (summary?.stop ?? ''),
    targets: summary?.targets.map(({ name }) => name) ?? [],
    downloads,
  });
  return { meta: citationMetaTags(citation), jsonLd };
}
