import { searchAddress } from '../../addresses/links.ts';
import { HEALTH, HOME } from '../../addresses/pages.ts';
import { append } from '../../collections.ts';
import { counted, formatBytes, formatCount } from '../../markup/quantities.ts';
import { compareText } from '../../pds4/identifiers.ts';
import { compareTimes, formatTime, parseTime } from '../../pds4/times.ts';
import { figures } from '../../views/blocks.ts';
import type { Page } from '../../views/page.ts';
import {
  component,
  fold,
  section,
  type Anchor,
  type Block,
  type PageView,
} from '../../views/view.ts';
import type { ListedKind, NamedSummary } from '../steps/summary.ts';
import type { BundleRow, BundleTableProps, SubjectIndexProps } from './props.ts';

const bundleTable = component<BundleTableProps>('portal/page/BundleTable');
const subjectIndex = component<SubjectIndexProps>('portal/page/SubjectIndex');

const INDEXES: { kind: ListedKind; id: string; noun: string }[] = [
  { kind: 'investigation', id: 'missions', noun: 'mission' },
  { kind: 'instrument', id: 'instruments', noun: 'instrument' },
  { kind: 'target', id: 'targets', noun: 'target' },
];
const SUBJECTS_IN_ROW = 3;
const LONGEST_UNFOLDED = 60;

const byName = (a: string, b: string): number =>
  compareText(a.toLowerCase(), b.toLowerCase()) || compareText(a, b);

function spanOf({ start, stop }: { start: string; stop: string }): string {
  const days = [parseTime(start)?.from, parseTime(stop)?.to].flatMap((time) =>
    time === undefined ? [] : formatTime(time).replace(/T.*/, ''),
  );
  return [...new Set(days)].join(' to ');
}

const linkTo = (page: Page, { name, title }: NamedSummary): Anchor => ({
  text: title,
  href: page.href(`${name}/${HOME}`),
});

function subjectLine({ subjects }: NamedSummary, kind: ListedKind): string {
  const own = subjects.filter((subject) => subject.kind === kind);
  const names = own.sort((a, b) => b.products - a.products).map(({ name }) => name);
  const rest = names.length - SUBJECTS_IN_ROW;
  return (
    names.slice(0, SUBJECTS_IN_ROW).join(', ') + (rest > 0 ? ` and ${formatCount(rest)} more` : '')
  );
}

function rowOf(page: Page, site: NamedSummary): BundleRow {
  const faults = (['error', 'warning'] as const).filter((severity) => site.findings[severity] > 0);
  return {
    link: linkTo(page, site),
    identifiers: site.bundles,
    description: site.description,
    subjects: INDEXES.map(({ kind, noun }) => ({
      kind: noun,
      names: subjectLine(site, kind),
    })).filter(({ names }) => names),
    allSubjects: site.subjects.map(({ name }) => name).join(' '),
    span: spanOf(site),
    products: counted(site.products, 'product'),
    size: formatBytes(site.bytes),
    health: {
      lines:
        faults.length > 0 ? faults.map((one) => counted(site.findings[one], one)) : ['No faults'],
      href: page.href(`${site.name}/${HEALTH}`),
      worst: faults[0],
    },
  };
}

/** Bundles that spell one LID's name differently are listed together, under the first spelling. */
function indexOf(page: Page, sites: NamedSummary[], kind: ListedKind): SubjectIndexProps {
  const names = new Map<string, string>();
  const bundlesOf = new Map<string, SubjectIndexProps['entries'][number]['bundles']>();
  for (const site of sites) {
    for (const { name, lid, products } of site.subjects.filter((one) => one.kind === kind)) {
      const keys = [lid, name.toLowerCase()].filter(Boolean);
      const shown = keys.map((key) => names.get(key)).find(Boolean) ?? name;
      for (const key of keys) names.set(key, shown);
      append(bundlesOf, shown, { ...linkTo(page, site), note: counted(products, 'product') });
    }
  }
  const entries = [...bundlesOf].map(([name, bundles]) => ({
    subject: { text: name, href: page.href(searchAddress({ [kind]: name })) },
    bundles,
  }));
  return { entries: entries.sort((a, b) => byName(a.subject.text, b.subject.text)) };
}

function figuresOf(sites: NamedSummary[]): Block {
  const total = (of: (site: NamedSummary) => number): number =>
    sites.reduce((sum, site) => sum + of(site), 0);
  const times = sites
    .flatMap(({ start, stop }) => [start, stop])
    .filter(Boolean)
    .sort(compareTimes);
  const all = [
    { name: 'Bundles', value: formatCount(total(({ bundles }) => bundles.length)) },
    { name: 'Products', value: formatCount(total(({ products }) => products)) },
    { name: 'Size', value: formatBytes(total(({ bytes }) => bytes)) },
    { name: 'Time span', value: spanOf({ start: times[0] ?? '', stop: times.at(-1) ?? '' }) },
  ];
  return figures(all);
}

export function homeView(page: Page, summaries: NamedSummary[]): PageView {
  const isLoose = ({ bundles }: NamedSummary): number => Number(bundles.length === 0);
  const sites = summaries.toSorted((a, b) => isLoose(a) - isLoose(b) || byName(a.title, b.title));
  const indexes = INDEXES.map(({ kind, id, noun }) => {
    const index = indexOf(page, sites, kind);
    const { length } = index.entries;
    const isLong = index.entries.flatMap(({ bundles }) => bundles).length > LONGEST_UNFOLDED;
    const block = isLong ? fold(counted(length, noun), [subjectIndex(index)]) : subjectIndex(index);
    return section(id, `By ${noun}`, [length > 0 && block]);
  });
  return page.view({
    heading: { title: page.site.title, kind: 'PDS4 portal' },
    sections: [
      section('lead', '', [figuresOf(sites)]),
      section('bundles', 'Bundles', [
        bundleTable({ rows: sites.map((site) => rowOf(page, site)) }),
      ]),
      ...indexes,
    ],
  });
}
