import { EXPORTS } from '../addresses/links.ts';
import { HEALTH } from '../addresses/pages.ts';
import { FINDING_CODES, SEVERITIES, type Finding } from '../findings/finding.ts';
import { html } from '../markup/html.ts';
import { counted, formatCount } from '../markup/quantities.ts';
import type { HealthInput } from '../plan/inputs.ts';
import { capitalise } from '../vocabulary/plain-words.ts';
import { listStart } from './lists.ts';
import type { Page } from './page.ts';
import { markup, section, type PageView, type Section } from './view.ts';

export function findingsSection(page: Page, shown: Finding[], count: number): Section | undefined {
  if (count === 0) return undefined;
  const items = shown.map(
    ({ severity, code, file, line, message }) =>
      html`<li><span class="badge ${severity}">${severity}</span> ${message} <small><code>${file}${line && `:${line}`}</code> · <code>${code}</code></small></li>`,
  );
  const rest = count > shown.length && `${counted(count - shown.length, 'more finding')}. `;
  return section('findings', 'Findings', [
    markup(
      html`<ul class="finding-list">${items}</ul><p>${rest}<a href="${page.href(HEALTH)}">Health of the whole archive</a></p>`,
    ),
  ]);
}

export function healthView(page: Page, { counts, groups }: HealthInput): PageView {
  const rows = groups.map(({ code, list }) => {
    const [severity, title] = FINDING_CODES[code];
    return html`<details class="group" id="${code}"><summary><span class="badge ${severity}">${severity}</span> ${title}: <b>${formatCount(list.count)}</b> <code>${code}</code></summary>${listStart(page, list)}</details>`;
  });
  const figures = SEVERITIES.map((severity) => ({
    name: `${capitalise(severity)}s`,
    value: formatCount(counts[severity]),
  }));
  return page.view({
    heading: { title: 'Health' },
    sections: [
      section('lead', '', [
        markup(
          html`<p>An error is a broken rule of PDS4, or lost content. Warnings and notes are advice. These checks do not replace NASA's schema validator, and leave checksums to <code>pds4-catalogue check --checksums</code>.</p>`,
        ),
        { type: 'figures', figures },
        markup(
          rows.length > 0
            ? html`${rows}<p><a href="${page.href(EXPORTS.findings)}" download>All findings as JSON Lines</a></p>`
            : html`<p>The checks found nothing to report.</p>`,
        ),
      ]),
    ],
  });
}
