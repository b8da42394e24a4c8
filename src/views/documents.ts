import { goAddress } from '../addresses/links.ts';
import { bibliography } from '../exports/jats/bibliography.ts';
import { html } from '../markup/html.ts';
import { formatBytes } from '../markup/quantities.ts';
import { lidPrefix } from '../pds4/identifiers.ts';
import type { ProductInput } from '../plan/inputs.ts';
import type { Bibliography, Readme } from './loaded.ts';
import type { Identifiers } from './identifiers.ts';
import type { Page } from './page.ts';
import { preformatted } from './prose.ts';
import { markup, section, type Section } from './view.ts';

/** The text file that a bundle's label names. */
export function readmeSection(readmes: Readme[]): Section | undefined {
  const texts = readmes.map(({ name, text, cutAt }) => {
    const cut = !!cutAt && html`<p class="muted">The first ${formatBytes(cutAt)} of ${name}.</p>`;
    return html`<div class="readme">${preformatted(text)}</div>${cut}`;
  });
  return section('readme', 'Readme', [markup(html`${texts}`)]);
}

/** The reference lists of a document whose file is JATS. */
export function bibliographySection(
  page: Page,
  input: ProductInput,
  bibliographies: Bibliography[],
  identifiers: Identifiers,
): Section | undefined {
  if (input.self.class !== 'Product_Document') return undefined;
  const bundle = lidPrefix(input.self.id, 4).toLowerCase();
  // Only the start of a long document is scanned for identifiers; the rest are looked up on demand.
  const link = (ref: string): string | undefined =>
    identifiers.isOutside(ref) && lidPrefix(ref, 4).toLowerCase() === bundle
      ? page.href(goAddress(ref))
      : identifiers.href(ref);
  const blocks = bibliographies.map((read) => {
    if ('fault' in read) return markup(html`<p class="notice">${read.fault}</p>`);
    return read.lists.length > 0 && markup(bibliography(read.lists, link));
  });
  return section('bibliography', 'Bibliography', blocks);
}
