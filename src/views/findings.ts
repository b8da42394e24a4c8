import { EXPORTS } from '../addresses/links.ts';
import { HEALTH } from '../addresses/pages.ts';
import { describeCode, SEVERITIES, type Finding, type Severity } from '../findings/finding.ts';
import { html } from '../markup/html.ts';
import { counted, formatCount } from '../markup/quantities.ts';
import type { HealthInput } from '../plan/inputs.ts';
import { capitalise } from '../vocabulary/plain-words.ts';
import { figures, links, paragraph } from './blocks.ts';
import { code } from './inline.ts';
import { listStart } from './lists.ts';
import type { Page } from './page.ts';
import { component, folded, section, type PageView, type Section } from './view.ts';

export interface FindingsProps {
  findings: Finding[];
}

export interface FindingGroupProps {
  code: string;
  severity: Severity;
  title: string;
  count: string;
}

const findingsBlock = component<FindingsProps>('components/Findings');
const groupBlock = component<FindingGroupProps>('components/FindingGroup');

export function findingsSection(page: Page, shown: Finding[], count: number): Section | undefined {
  if (count === 0) return undefined;
  const rest = count > shown.length && `${counted(count - shown.length, 'more finding')}. `;
  const health = page.link({ page: HEALTH, title: 'Health of the whole archive' });
  return folded(
    section('findings', 'Findings', [
      findingsBlock({ findings: shown }),
      paragraph([rest, health]),
    ]),
  );
}

const SCOPE_OF_CHECKS = [
  'An error is a broken rule of PDS4, or lost content. Warnings and notes are advice. ',
  'These checks do not replace NASA’s validator. ',
  html`${code('pds4-catalogue check')} can also read all the data, and verify checksums and schemas.`,
];

export function healthView(page: Page, { counts, groups, notice }: HealthInput): PageView {
  const blocks = groups.map((group) => {
    const { severity, title } = describeCode(group.code);
    const count = formatCount(group.list.count);
    return groupBlock({ code: group.code, severity, title, count }, listStart(page, group.list));
  });
  const all = {
    text: 'All findings as JSON Lines',
    href: page.href(EXPORTS.findings),
    isDownload: true,
  };
  return page.view({
    heading: { title: 'Health', notices: notice ? [html`${notice}`] : [] },
    sections: [
      section('lead', '', [
        paragraph(SCOPE_OF_CHECKS),
        figures(
          SEVERITIES.map((name) => ({
            name: `${capitalise(name)}s`,
            value: formatCount(counts[name]),
          })),
        ),
        ...blocks,
        blocks.length > 0 ? links([all]) : paragraph('The checks found nothing to report.'),
      ]),
    ],
  });
}
