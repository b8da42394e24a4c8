import { download, stemOf } from '../addresses/pages.ts';
import { CITATION_FORMATS, pdsCitation } from '../exports/citations/index.ts';
import { writeJats, type JatsReferences } from '../exports/jats/write.ts';
import { html, scriptJson } from '../markup/html.ts';
import { readCitation, type Citation } from '../pds4/citation.ts';
import type { Element } from '../pds4/element.ts';
import { externalReferences, externalSources } from '../pds4/references.ts';
import type { ProductInput } from '../plan/inputs.ts';
import { describeClass } from '../vocabulary/product-classes.ts';
import { readLabel } from './files.ts';
import type { Identifiers } from './identifiers.ts';
import type { Page } from './page.ts';
import type { WrittenReference } from './references.ts';
import { section, type Section } from './view.ts';

const JATS = { name: 'JATS', extension: '.jats.xml' };
const CITATIONS_KEPT = 200;
const ancestors = new Map<string, Citation | undefined>();

export function citationOf(page: Page, label: Element): Citation {
  const citation = readCitation(label);
  return { ...citation, publisher: page.site.publisher ?? citation.publisher };
}

/** Thousands of products in a row offer the same collection's citation. */
function inheritedCitation(page: Page, { cited }: ProductInput): Citation | undefined {
  if (!cited) return undefined;
  const key = `${cited.root} ${cited.label} ${cited.stamp}`;
  if (!ancestors.has(key)) {
    if (ancestors.size >= CITATIONS_KEPT) ancestors.clear();
    const read = readLabel(page.environment.files, cited);
    ancestors.set(key, read && citationOf(page, read.label));
  }
  return ancestors.get(key);
}

function jatsReferences(
  label: Element,
  references: Map<string, WrittenReference[]>,
  identifiers: Identifiers,
): JatsReferences {
  const all = [...references.values()].flat();
  const internal = (sources: boolean): JatsReferences['internal'] =>
    all
      .filter(({ isSource }) => isSource === sources)
      .map(({ ref, type, comment }) => ({
        ref,
        type,
        title: identifiers.target(ref)?.title,
        comment: comment || undefined,
      }));
  return {
    internal: internal(false),
    external: externalReferences(label),
    internalSources: internal(true),
    externalSources: externalSources(label),
  };
}

export function citeSection(
  page: Page,
  input: ProductInput,
  label: Element,
  own: Citation,
  references: Map<string, WrittenReference[]>,
  identifiers: Identifiers,
): Section | undefined {
  const credits = !!own.doi || own.authors.length + own.editors.length > 0;
  const hasFiles = !!input.container || input.self.class === 'Product_Document';
  const inherited = credits || (own.own && hasFiles) ? undefined : inheritedCitation(page, input);
  const citation = inherited ?? own;
  const url = page.url(input.self.page);
  const listed = jatsReferences(label, references, identifiers);

  const files: { name: string; path: string }[] = [];
  for (const { name, extension, write } of CITATION_FORMATS) {
    if (hasFiles) page.environment.write(download(input.stem, extension), write(own, url));
    if (inherited || hasFiles)
      files.push({ name, path: download(inherited ? stemOf(inherited) : input.stem, extension) });
  }
  if (hasFiles) {
    files.push({ name: JATS.name, path: download(input.stem, JATS.extension) });
    page.environment.write(download(input.stem, JATS.extension), writeJats(own, listed));
  }
  const made = hasFiles ? [] : [...(inherited ? [] : CITATION_FORMATS), JATS];

  const { text, doiUrl } = pdsCitation(citation);
  const holder = inherited && input.cited?.link;
  const lacks = own.own ? 'names no author or DOI of its own' : 'has no citation of its own';
  const note = holder
    ? html`This product ${lacks}. Cite its ${describeClass(holder.class).name.toLowerCase()}, ${page.link(holder)}, and give the product's LIDVID.`
    : !credits && html`The label names no author or DOI.`;
  return section('cite', 'Cite', [
    {
      type: 'cite',
      note: note || undefined,
      text: doiUrl
        ? html`${text.slice(0, -doiUrl.length)}<a href="${doiUrl}">${doiUrl}</a>`
        : html`${text}`,
      downloads: files.map(({ name, path }) => ({ text: name, href: page.href(path) })),
      made: made.map(({ name, extension }) => ({ name, extension })),
      data: hasFiles ? undefined : scriptJson({ citation: own, references: listed, url }),
    },
  ]);
}
