import { goAddress } from '../addresses/links.ts';
import { linkLists, type BibliographyProps } from '../exports/jats/linked-lists.ts';
import { html, type Markup } from '../markup/html.ts';
import { formatBytes } from '../markup/quantities.ts';
import { lidPrefix } from '../pds4/identifiers.ts';
import type { ProductInput } from '../plan/inputs.ts';
import type { Bibliography, Readme } from './loaded.ts';
import type { Identifiers } from './identifiers.ts';
import type { Page } from './page.ts';
import { paragraph } from './blocks.ts';
import { withLinks } from './inline.ts';
import { component, folded, section, type Section } from './view.ts';

export interface ReadmeProps {
  text: Markup;
}

const readmeBlock = component<ReadmeProps>('components/Readme');
export const bibliographyBlock = component<BibliographyProps>('components/citations/Bibliography');

/** The text file that a bundle's label names. */
export function readmeSection(readmes: Readme[]): Section | undefined {
  const blocks = readmes.flatMap(({ name, text, cutAt }) => [
    readmeBlock({ text: html`${withLinks(text)}` }),
    !!cutAt && paragraph(`The first ${formatBytes(cutAt)} of ${name}.`, 'muted'),
  ]);
  return folded(section('readme', 'Readme', blocks));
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
    if ('fault' in read) return paragraph(read.fault, 'notice');
    return (
      read.lists.length > 0 && bibliographyBlock({ lists: linkLists(read.lists, link), root: '' })
    );
  });
  return section('bibliography', 'Bibliography', blocks);
}
