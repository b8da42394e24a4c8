import { EXPORTS, graphExport, SEARCH } from '../addresses/links.ts';
import { download, HOME } from '../addresses/pages.ts';
import { citationMetaTags, datasetJsonLd } from '../exports/dataset-metadata.ts';
import { DOWNLOADS } from '../exports/downloads.ts';
import { html } from '../markup/html.ts';
import type { Citation } from '../pds4/citation.ts';
import { timeSpan } from '../pds4/context.ts';
import type { Element } from '../pds4/element.ts';
import type { ContainerInput, ListStart, ProductInput } from '../plan/inputs.ts';
import { contentBlocks, footprintBlocks } from './contents.ts';
import { listStart } from './lists.ts';
import type { Page } from './page.ts';
import { markup, section, type Block, type PageView, type Section } from './view.ts';

const OWN_DOWNLOADS = [
  ['Product index', DOWNLOADS.index, 'CSV: identifiers, titles, times, targets, instruments'],
  ['File manifest', DOWNLOADS.manifest, 'CSV: paths, sizes and checksums'],
  ['URL list', DOWNLOADS.urls, 'One file a line'],
] as const;

function downloadList(page: Page, rows: (readonly [string, string, string])[]): Block {
  const items = rows.map(
    ([name, path, note]) =>
      html`<li><a href="${page.href(path)}" download>${name}</a> <span class="muted">${note}</span></li>`,
  );
  return markup(html`<ul class="downloads">${items}</ul>`);
}

export function siteDownloads(page: Page): Block {
  return downloadList(page, [
    ['All products', EXPORTS.products, 'JSON Lines'],
    ['All links', EXPORTS.links, 'JSON Lines'],
    ['Reference graph', graphExport(page.site.chunks > 0), 'GraphML'],
  ]);
}

function othersSection(page: Page, others: ListStart | undefined): Section | undefined {
  if (page.path !== HOME || !others) return undefined;
  return section('others', 'Also in this archive', [markup(listStart(page, others))]);
}

function membersSection(page: Page, input: ProductInput, own: ContainerInput): Section | undefined {
  const { members, unclaimed, membersKnown } = own;
  const isBundle = input.self.class === 'Product_Bundle';
  const list = listStart(page, members);
  const empty = membersKnown ? 'It lists no members.' : 'Its inventory cannot be read.';
  return section('members', isBundle ? 'Collections' : 'Members', [
    members.count === 0 && markup(html`<p class="notice">${empty}</p>`),
    members.count > 1 ? { type: 'members', of: input.self.id, list } : markup(list),
    unclaimed.count > 0 &&
      markup(
        html`<h3>Unclaimed products</h3><p class="muted">Their identifiers point here, but nothing lists these versions.</p>${listStart(page, unclaimed)}`,
      ),
  ]);
}

/** The sections of a bundle or collection: before its citation, after it, and near its end. */
export function containerSections(
  page: Page,
  input: ProductInput,
  own: ContainerInput,
): Record<'opening' | 'contents' | 'closing', (Section | undefined)[]> {
  const kind = input.self.class === 'Product_Bundle' ? 'bundle' : 'collection';
  const documents = own.documents.map((link) => html`<li>${page.link(link)}</li>`);
  const search: Block = {
    type: 'search',
    label: `Search this ${kind}`,
    action: page.href(SEARCH),
    within: input.self.id,
  };
  const ownDownloads = OWN_DOWNLOADS.map(
    ([name, suffix, note]) => [name, download(input.stem, suffix), note] as const,
  );
  return {
    opening: [
      section('introduction', '', [own.introduction && markup(page.place(own.introduction))]),
      section('gallery', 'Gallery', [markup(listStart(page, own.gallery))]),
      section('documents', 'Read first', [
        documents.length > 0 && markup(html`<ul>${documents}</ul>`),
      ]),
    ],
    contents: [
      membersSection(page, input, own),
      othersSection(page, input.others),
      section('contents', 'Contents', [
        own.summary.classes.length > 0 && search,
        ...contentBlocks(page, own.summary, { in: input.self.id }),
      ]),
      section('footprints', 'Footprints', footprintBlocks(page, own.footprints)),
    ],
    closing: [
      section('publications', 'Publications', [
        own.publications && markup(page.place(own.publications)),
      ]),
      section('downloads', 'Downloads', [
        downloadList(page, ownDownloads),
        page.path === HOME && siteDownloads(page),
      ]),
    ],
  };
}

/** What search engines and reference managers read. */
export function containerMetadata(
  page: Page,
  input: ProductInput,
  label: Element,
  citation: Citation,
  description: string,
): Pick<PageView, 'meta' | 'jsonLd'> {
  const summary = input.container?.summary;
  const { start, stop } = timeSpan(label);
  const parent = input.crumbs.at(-1);
  const downloads = OWN_DOWNLOADS.slice(0, 2).flatMap(([name, suffix]) => {
    const url = page.url(download(input.stem, suffix));
    return url ? [{ name, url }] : [];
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
