import { goAddress } from '../addresses/links.ts';
import { bibliography } from '../exports/jats/bibliography.ts';
import { readJats, type RefList } from '../exports/jats/read.ts';
import { html } from '../markup/html.ts';
import { formatBytes } from '../markup/quantities.ts';
import { readTextStart } from '../pds4/file-start.ts';
import { lidPrefix } from '../pds4/identifiers.ts';
import type { ProductInput } from '../plan/inputs.ts';
import type { ProductFile } from './files.ts';
import type { Identifiers } from './identifiers.ts';
import type { Page } from './page.ts';
import { preformatted } from './prose.ts';
import { markup, section, type Section } from './view.ts';

const README_BYTES = 60_000;
const JATS_BYTES = 20_000_000;

/** The text file that a bundle's label names. */
export function readmeSection(files: ProductFile[]): Section | undefined {
  const texts = files.map(({ area, onDisk, name }) => {
    if (area.name !== 'File_Area_Text' || !onDisk) return undefined;
    const text = readTextStart(onDisk, README_BYTES)
      .replace(/^\s*\n/, '')
      .trimEnd();
    const cut =
      onDisk.size > README_BYTES &&
      html`<p class="muted">The first ${formatBytes(README_BYTES)} of ${name}.</p>`;
    return text && html`<div class="readme">${preformatted(text)}</div>${cut}`;
  });
  return section('readme', 'Readme', [markup(html`${texts}`)]);
}

function referenceLists({ name, onDisk }: ProductFile): RefList[] | string {
  if (!onDisk || !/\.(n?xml|jats)$/i.test(name) || onDisk.size > JATS_BYTES) return [];
  const text = readTextStart(onDisk, JATS_BYTES);
  try {
    return /<(\w+:)?ref-list[\s>]/.test(text) ? readJats(text) : [];
  } catch (error) {
    return `The references in ${name} cannot be read: ${(error as Error).message}.`;
  }
}

/** The reference lists of a document whose file is JATS. */
export function bibliographySection(
  page: Page,
  input: ProductInput,
  files: ProductFile[],
  identifiers: Identifiers,
): Section | undefined {
  if (input.self.class !== 'Product_Document') return undefined;
  const bundle = lidPrefix(input.self.id, 4).toLowerCase();
  // Only the start of a long document is scanned for identifiers; the rest are looked up on demand.
  const link = (ref: string): string | undefined =>
    identifiers.isOutside(ref) && lidPrefix(ref, 4).toLowerCase() === bundle
      ? page.href(goAddress(ref))
      : identifiers.href(ref);
  const blocks = files.map(referenceLists).map((lists) => {
    if (typeof lists === 'string') return markup(html`<p class="notice">${lists}</p>`);
    return lists.length > 0 && markup(bibliography(lists, link));
  });
  return section('bibliography', 'Bibliography', blocks);
}
