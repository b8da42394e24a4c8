import { download, stemOf } from '../addresses/pages.ts';
import {
  ALL_FORMATS,
  citationFile,
  embedSource,
  JATS_FORMAT,
  type CitationSource,
} from '../exports/citations/embedded.ts';
import { CITATION_FORMATS, originalCitation, pdsCitation } from '../exports/citations/index.ts';
import type { WrittenCitation } from '../exports/citations/pds.ts';
import type { InternalReference, JatsReferences } from '../exports/jats/write.ts';
import type { Markup } from '../markup/html.ts';
import { givesCredit, isValidDoi, readCitation, type Citation } from '../pds4/citation.ts';
import type { Element } from '../pds4/element.ts';
import { externalReferences, externalSources } from '../pds4/references.ts';
import type { Link, ProductInput } from '../plan/inputs.ts';
import { describeClass } from '../vocabulary/product-classes.ts';
import type { Identifiers } from './identifiers.ts';
import type { LoadedProduct } from './loaded.ts';
import type { Page } from './page.ts';
import type { WrittenReference } from './references.ts';
import { component, section, type Anchor, type Section } from './view.ts';

/** A sentence that says whose citation follows. */
interface Note {
  before: string;
  link?: Anchor;
  after?: string;
}

interface ShownCitation {
  note: Note | undefined;
  /** Up to the DOI, if it ends with one. */
  text: string;
  doiUrl: string | undefined;
}

export interface CiteProps {
  citation: ShownCitation;
  /** The original of a reprint, and the bundle or collection that has the nearest DOI. */
  others: ShownCitation[];
  downloads: Anchor[];
  /** The JSON from which the browser makes the formats that are not linked. */
  data: Markup | undefined;
}

/** A bundle or collection above the product. */
interface Holder {
  link: Link;
  citation: Citation;
}

type Cited = Pick<LoadedProduct, 'label' | 'citation' | 'citedAbove'>;

const citeBlock = component<CiteProps>('components/citations/Cite');

export function citationOf(page: Page, label: Element): Citation {
  const citation = readCitation(label);
  return { ...citation, publisher: page.site.publisher ?? citation.publisher };
}

function jatsReferences(
  label: Element,
  references: Map<string, WrittenReference[]>,
  identifiers: Identifiers,
): JatsReferences {
  const internal: InternalReference[] = [];
  const internalSources: InternalReference[] = [];
  for (const ofOneType of references.values()) {
    for (const { ref, type, comment, isSource } of ofOneType) {
      const title = identifiers.target(ref)?.title;
      (isSource ? internalSources : internal).push({ ref, type, title, comment });
    }
  }
  const external = externalReferences(label);
  return { internal, external, internalSources, externalSources: externalSources(label) };
}

function shown({ text, doiUrl }: WrittenCitation, note: Note | undefined): ShownCitation {
  return { note, text: doiUrl ? text.slice(0, -doiUrl.length) : text, doiUrl };
}

/** Every member of a collection shows the same citation of it, and links the same files. */
const writtenAbove = new WeakMap<Citation, { written: WrittenCitation; stem: string }>();

function formsOf({ citation }: Holder): { written: WrittenCitation; stem: string } {
  const forms = writtenAbove.get(citation) ?? {
    written: pdsCitation(citation),
    stem: stemOf(citation),
  };
  writtenAbove.set(citation, forms);
  return forms;
}

function shownAbove(page: Page, holder: Holder, before: string, after: string): ShownCitation {
  const { class: holderClass, title, page: address } = holder.link;
  return shown(formsOf(holder).written, {
    before: `${before} its ${describeClass(holderClass).name.toLowerCase()}, `,
    link: { text: title, href: page.href(address) },
    after,
  });
}

function mainCitation(page: Page, own: Citation, inherited: Holder | undefined): ShownCitation {
  if (inherited) {
    const lacks = own.own ? 'names no author or DOI' : 'has no citation';
    const before = `This product ${lacks} of its own. Cite`;
    return shownAbove(page, inherited, before, ', and give the product’s LIDVID.');
  }
  const isBare = !givesCredit(own) && !own.original;
  return shown(
    pdsCitation(own),
    isBare ? { before: 'The label names no author or DOI.' } : undefined,
  );
}

function downloadLinks(page: Page, stem: string, formats: typeof ALL_FORMATS): Anchor[] {
  return formats.map(({ name, extension }) => ({
    text: name,
    href: page.href(download(stem, extension)),
  }));
}

/** Bundles, collections and documents have their files in the site. The browser makes the rest. */
function files(
  page: Page,
  stem: string | undefined,
  source: CitationSource,
  inherited: Holder | undefined,
): Pick<CiteProps, 'downloads' | 'data'> {
  const above = inherited ? downloadLinks(page, formsOf(inherited).stem, CITATION_FORMATS) : [];
  if (!stem) return { downloads: above, data: embedSource(source) };
  for (const { extension } of ALL_FORMATS) {
    page.environment.write(download(stem, extension), citationFile(source, extension));
  }
  const own = downloadLinks(page, stem, inherited ? [JATS_FORMAT] : ALL_FORMATS);
  return { downloads: [...above, ...own], data: undefined };
}

export function citationSection(
  page: Page,
  input: ProductInput,
  { label, citation: own, citedAbove }: Cited,
  references: Map<string, WrittenReference[]>,
  identifiers: Identifiers,
): Section | undefined {
  const holders = input.cited.flatMap(({ link }, i) => {
    const citation = citedAbove[i];
    return citation ? { link, citation } : [];
  });
  const hasFiles = !!input.container || input.self.class === 'Product_Document';
  const inherited = givesCredit(own) || (own.own && hasFiles) ? undefined : holders[0];
  const registered = isValidDoi(own.doi)
    ? undefined
    : holders.find(({ citation }) => isValidDoi(citation.doi));

  const others: ShownCitation[] = [];
  const original = originalCitation(own);
  if (original) others.push(shown(original, { before: 'It reprints this original:' }));
  if (registered && registered !== inherited) {
    others.push(shownAbove(page, registered, 'The nearest DOI is that of', ':'));
  }

  const listed = jatsReferences(label, references, identifiers);
  // Beside an inherited citation the page makes only JATS, so it need not carry what that omits.
  const source: CitationSource =
    inherited && !hasFiles
      ? { citation: { ...own, description: '', keywords: [] }, references: listed }
      : {
          citation: own,
          references: listed,
          url: page.url(input.self.page),
          partOf: registered?.citation.doi,
        };
  return section('cite', 'Cite', [
    citeBlock({
      citation: mainCitation(page, own, inherited),
      others,
      ...files(page, hasFiles ? input.stem : undefined, source, inherited),
    }),
  ]);
}
