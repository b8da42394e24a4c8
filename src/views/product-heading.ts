import { html, type Markup } from '../markup/html.ts';
import { counted, formatCount } from '../markup/quantities.ts';
import type { ProductInput } from '../plan/inputs.ts';
import { describeClass } from '../vocabulary/product-classes.ts';
import { versionOf } from './identifiers.ts';
import { anchor, code, joined } from './inline.ts';
import type { Page } from './page.ts';
import type { PageHeading } from './view.ts';

function notices(page: Page, input: ProductInput): Markup[] {
  const { self, versions, claim, crumbs, rivals, findings } = input;
  const [latest, home] = [versions.at(-1), crumbs.at(-1)];
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const claimed = joined(rivals.map(code));
  const howMany =
    errors === findings.length && input.findingCount > errors ? 'errors' : counted(errors, 'error');
  const newest =
    latest &&
    latest.id !== self.id &&
    page.link({ page: latest.page, title: `version ${versionOf(latest)}` });
  const all = [
    newest && html`This version is superseded. The latest is ${newest}.`,
    home &&
      claim === 'other-version' &&
      html`${page.link(home)} lists this product only at another version.`,
    home &&
      claim === 'unclaimed' &&
      html`Unclaimed: nothing lists this product. Its identifier suggests ${page.link(home)}.`,
    rivals.length > 0 &&
      html`This page shows ${code(input.label)}. Its LIDVID is also claimed by ${claimed}.`,
    errors > 0 && html`The checks found ${anchor('#findings', howMany)} in this product.`,
  ];
  return all.filter((notice) => !!notice);
}

export function productHeading(page: Page, input: ProductInput): PageHeading {
  const { self, versions, allVersions } = input;
  const { previous, next } = input.neighbours;
  const { name, explanation } = describeClass(self.class);
  return {
    kind: name,
    explanation,
    title: self.title,
    identifier: self.id.replace(/::$/, ''),
    versions: versions.map((link) => ({
      text: versionOf(link),
      href: page.href(link.page),
      current: link.id === self.id,
    })),
    allVersions:
      allVersions &&
      page.anchor({ page: allVersions.page, title: `All ${formatCount(allVersions.count)}` }),
    notices: notices(page, input),
    previous: previous && page.anchor(previous),
    next: next && page.anchor(next),
  };
}
