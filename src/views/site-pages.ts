import { SEARCH } from '../addresses/links.ts';
import { HOME, SUBJECTS } from '../addresses/pages.ts';
import { html } from '../markup/html.ts';
import { shorten } from '../markup/quantities.ts';
import type {
  ListInput,
  SubjectInput,
  SubjectsInput,
  TextInput,
  ToolInput,
} from '../plan/inputs.ts';
import { SUBJECT_NAMES } from '../vocabulary/subject-names.ts';
import { facts, paragraph } from './blocks.ts';
import { contentBlocks, contentFigures } from './contents.ts';
import { Identifiers } from './identifiers.ts';
import { joined } from './inline.ts';
import { abstract } from './lead.ts';
import { listPageBlocks, listStart } from './lists.ts';
import type { Page } from './page.ts';
import { component, markup, section, type PageView } from './view.ts';

const statusBlock = component<Record<string, never>>('components/Status')({});

export function listView(page: Page, input: ListInput): PageView {
  const title = input.pages > 1 ? `${input.heading}, page ${input.page}` : input.heading;
  return page.view({
    heading: { title, kind: input.crumbs.at(-1)?.title ?? '' },
    crumbs: input.crumbs,
    sections: [section('lead', '', listPageBlocks(page, input))],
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
        ...abstract(shorten(description, 1200)),
        summary.count > 0 && contentFigures(summary),
        facts([
          { name: 'Context product', value: context ? page.link(context) : outside },
          { name: 'Also written', value: joined(input.otherNames) },
        ]),
      ]),
      section('contents', 'What it covers', contentBlocks(page, shown, { [subjectKind]: name })),
      section('products', 'Products', listStart(page, input.products)),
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
      section('lead', '', [paragraph(lead)]),
      ...groups.map(({ subjectKind, list }) =>
        section(subjectKind, SUBJECT_NAMES[subjectKind].several, listStart(page, list)),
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
  const search = page.link({ page: SEARCH, title: 'Search the archive' });
  const home = page.link({ page: HOME, title: 'start from its overview' });
  const ways = paragraph(html`${search} or ${home}.`);
  if (kind === 'not-found') {
    return page.view({
      heading: { title: 'Page not found' },
      sections: [section('lead', '', [paragraph('There is no page at this address.'), ways])],
    });
  }
  return page.view({
    heading: { title: kind === 'go' ? 'Go to a product' : 'Opening the page' },
    sections: [section('lead', '', [statusBlock, ways])],
    tool: kind,
    chunks: kind === 'viewer' ? page.site.chunks : undefined,
  });
}
