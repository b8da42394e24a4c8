import { SEARCH } from '../addresses/links.ts';
import { HOME, SUBJECTS } from '../addresses/pages.ts';
import { html } from '../markup/html.ts';
import { counted, shorten } from '../markup/quantities.ts';
import { collapse } from '../pds4/element.ts';
import type {
  HomeInput,
  ListInput,
  SubjectInput,
  SubjectsInput,
  TextInput,
  ToolInput,
} from '../plan/inputs.ts';
import { SUBJECT_NAMES } from '../vocabulary/subject-names.ts';
import { siteDownloads } from './container.ts';
import { contentBlocks, contentFigures } from './contents.ts';
import { Identifiers } from './identifiers.ts';
import { listPageContent, listStart } from './lists.ts';
import type { Page } from './page.ts';
import { joined, prose } from './prose.ts';
import { facts, markup, section, type PageView } from './view.ts';

export function homeView(page: Page, { bundles, others, summary, gallery }: HomeInput): PageView {
  const cards = bundles.map(({ link, description, count }) => ({
    text: link.title,
    href: page.href(link.page),
    note: `${link.id} · ${counted(count, 'product')}`,
    description: shorten(collapse(description), 300),
  }));
  return page.view({
    heading: { title: page.site.title, kind: 'PDS4 archive' },
    sections: [
      section('lead', '', [contentFigures(summary)]),
      section('bundles', 'Bundles', [cards.length > 0 && { type: 'cards', cards }]),
      section('others', cards.length > 0 ? 'Also in this archive' : 'Products', [
        markup(listStart(page, others)),
      ]),
      section('contents', 'Contents', contentBlocks(page, summary, {})),
      section('gallery', 'Gallery', [markup(listStart(page, gallery))]),
      section('downloads', 'Downloads', [siteDownloads(page)]),
    ],
  });
}

export function listView(page: Page, input: ListInput): PageView {
  const list = listPageContent(page, input);
  const title = input.pages > 1 ? `${input.heading}, page ${input.page}` : input.heading;
  return page.view({
    heading: { title, kind: input.crumbs.at(-1)?.title ?? '' },
    crumbs: input.crumbs,
    sections: [
      section('lead', '', [
        input.membersOf ? { type: 'members', of: input.membersOf, list } : markup(list),
      ]),
    ],
  });
}

export function subjectView(page: Page, input: SubjectInput): PageView {
  const { name, subjectKind, context, lid, summary, description } = input;
  const outside = lid ? new Identifiers(page, []).written(lid) : html``;
  // The search has facets for these kinds only, so only their timelines can lead somewhere.
  const hasFacet = ['investigation', 'instrument', 'target'].includes(subjectKind);
  const shown = hasFacet ? summary : { ...summary, timeline: [] };
  return page.view({
    heading: { title: name, kind: SUBJECT_NAMES[subjectKind].one },
    crumbs: [{ page: SUBJECTS, title: 'Subjects' }],
    description,
    sections: [
      section('lead', '', [
        markup(prose(shorten(description, 1200))),
        summary.count > 0 && contentFigures(summary),
        facts([
          { name: 'Context product', value: context ? page.link(context) : outside },
          { name: 'Also written', value: joined(input.otherNames) },
        ]),
      ]),
      section('contents', 'Contents', contentBlocks(page, shown, { [subjectKind]: name })),
      section('products', 'Products', [markup(listStart(page, input.products))]),
    ],
  });
}

export function subjectsView(page: Page, { groups }: SubjectsInput): PageView {
  const lead =
    groups.length > 0
      ? 'What the labels of this archive name, and how many products name each.'
      : 'No label of this archive names an investigation, an instrument or a target.';
  return page.view({
    heading: { title: 'Subjects' },
    sections: [
      section('lead', '', [markup(prose(lead))]),
      ...groups.map(({ subjectKind, list }) =>
        section(subjectKind, SUBJECT_NAMES[subjectKind].several, [markup(listStart(page, list))]),
      ),
    ],
  });
}

export function textView(page: Page, { title, content }: TextInput): PageView {
  return page.view({
    heading: { title },
    sections: [section('lead', '', [markup(page.place(content))])],
  });
}

export function toolView(page: Page, { kind }: ToolInput): PageView {
  if (kind === 'search')
    return page.view({ heading: { title: 'Search' }, sections: [], tool: kind });
  const ways = html`<p>${page.link({ page: SEARCH, title: 'Search the archive' })} or ${page.link({ page: HOME, title: 'start from its overview' })}.</p>`;
  if (kind === 'not-found') {
    const lead = html`<p>There is no page at this address.</p>${ways}`;
    return page.view({
      heading: { title: 'Page not found' },
      sections: [section('lead', '', [markup(lead)])],
    });
  }
  const lead = html`<div id="status" role="status"></div><noscript><p class="notice">This page needs JavaScript.</p></noscript>${ways}`;
  return page.view({
    heading: { title: kind === 'go' ? 'Go to a product' : 'Opening the page' },
    sections: [section('lead', '', [markup(lead)])],
    tool: kind,
    chunks: kind === 'viewer' ? page.site.chunks : undefined,
  });
}
