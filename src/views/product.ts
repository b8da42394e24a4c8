import { shownPath } from '../catalogue/products.ts';
import { citationMetaTags } from '../exports/dataset-metadata.ts';
import { finding, type Finding } from '../findings/finding.ts';
import { html } from '../markup/html.ts';
import type { Element } from '../pds4/element.ts';
import { readFootprints } from '../pds4/footprints.ts';
import type { ProductInput } from '../plan/inputs.ts';
import { citationSection } from './cite.ts';
import { containerMetadata, detailSections, overviewSections } from './container.ts';
import { bibliographySection, readmeSection } from './documents.ts';
import { filesSection } from './files.ts';
import { findingsSection } from './findings.ts';
import { graphsSection } from './graphs.ts';
import { identificationSection } from './identification.ts';
import { Identifiers } from './identifiers.ts';
import { labelTree } from './label-tree.ts';
import { browseSection, leadSection } from './lead.ts';
import type { LoadedProduct } from './loaded.ts';
import { classSection, observationSection } from './observation.ts';
import type { Page } from './page.ts';
import { parametersSection } from './parameters.ts';
import { footprintsBlock } from './previews/overviews.ts';
import { productHeading } from './product-heading.ts';
import { referencesByType, referencesSection } from './references.ts';
import { versionsSection } from './versions.ts';
import { folded, markup, section, type PageView, type Section } from './view.ts';

/** A page, and what making it showed about its product. */
export interface MadePage {
  view: PageView;
  findings?: Finding[];
}

function footprintSection(page: Page, { self }: ProductInput, label: Element): Section | undefined {
  const footprints = page.site.previews ? readFootprints(label) : [];
  const plots = [...new Set(footprints.map(({ target }) => target))].map((target) => {
    const own = footprints.filter((footprint) => footprint.target === target);
    const items = own.map((footprint) => ({ footprint, title: self.title }));
    return footprintsBlock(target ?? '', items);
  });
  return folded(section('footprint', 'Footprint', plots));
}

/** Stands in for a page that cannot be made, so that one label never costs the site. */
export function standIn(page: Page, input: ProductInput, message: string): MadePage {
  const heading = { ...productHeading(page, input), notices: [html`${message}`] };
  const path = shownPath(page.site, input.root, input.label);
  return {
    view: page.view({
      heading,
      crumbs: [...input.crumbs, ...input.folders],
      self: input.self,
      sections: [],
    }),
    findings: [finding('file-unreadable', path, undefined, message)],
  };
}

/** What most readers come for stands open, and the rest is folded below it. */
function sectionsOf(
  page: Page,
  input: ProductInput,
  product: LoadedProduct,
): (Section | undefined)[] {
  const { container } = input;
  const { label, citation, description, data } = product;
  const identifiers = new Identifiers(page, input.identifiers);
  const references = referencesByType(label);
  const files = filesSection(page, input, { label, size: product.labelSize }, product.files);
  const details = classSection(label, description);
  const parameters = parametersSection(page, input, label);
  const found = data?.findings ?? [];
  return [
    leadSection(page, input, product),
    ...(container
      ? overviewSections(page, input, container)
      : [files, data?.section, browseSection(page, input, product), details, parameters]),
    citationSection(page, input, product, references, identifiers),
    bibliographySection(page, input, product.bibliographies, identifiers),
    graphsSection(page, input, references.size + input.referrers.length > 0),
    ...(container
      ? [
          readmeSection(product.readmes),
          ...detailSections(page, input, container),
          ...[files, details, parameters].map(folded),
        ]
      : [footprintSection(page, input, label)]),
    referencesSection(page, input, label, references, identifiers),
    observationSection(label, description),
    identificationSection(page, input, label, citation, identifiers),
    versionsSection(page, input, product),
    findingsSection(page, [...input.findings, ...found], input.findingCount + found.length),
    folded(
      section('label', 'Full label', [
        markup(labelTree(label, identifiers, page.environment.dictionary)),
      ]),
    ),
  ];
}

export function productView(page: Page, input: ProductInput, product: LoadedProduct): MadePage {
  const { label, citation, description, data } = product;
  const gallery = input.container?.gallery;
  const view = page.view({
    heading: productHeading(page, input),
    crumbs: [...input.crumbs, ...input.folders],
    self: input.self,
    lister: input.claim === 'listed' ? input.crumbs.at(-1) : undefined,
    description,
    sections: sectionsOf(page, input, product),
    canonical: input.self.page,
    image:
      data?.image ??
      input.browseImages[0]?.pictures[0] ??
      (gallery?.layout === 'gallery' ? gallery.rows[0]?.thumbnail : undefined),
    meta: label.name === 'Product_Document' ? citationMetaTags(citation) : [],
    ...(input.container && containerMetadata(page, input, product)),
  });
  return { view, findings: data?.findings ?? [] };
}
