import { finding, type Finding } from '../findings/finding.ts';
import { shownPath } from '../catalogue/products.ts';
import { citationMetaTags } from '../exports/dataset-metadata.ts';
import { html } from '../markup/html.ts';
import { counted } from '../markup/quantities.ts';
import type { Citation } from '../pds4/citation.ts';
import { processingLevels } from '../pds4/context.ts';
import type { Element } from '../pds4/element.ts';
import type { ProductInput } from '../plan/inputs.ts';
import { footprintPlot } from '../previews/footprints/plot.ts';
import { readFootprints } from '../pds4/footprints.ts';
import { citeSection } from './cite.ts';
import { containerMetadata, containerSections } from './container.ts';
import { contentFigures } from './contents.ts';
import { pictureBlocks } from './data.ts';
import { bibliographySection, readmeSection } from './documents.ts';
import { filesSection } from './files.ts';
import { findingsSection } from './findings.ts';
import { graphsSection } from './graphs.ts';
import { identificationSection } from './identification.ts';
import { Identifiers } from './identifiers.ts';
import { labelTree } from './label-tree.ts';
import { classSection, observationFacts, observationSection } from './observation.ts';
import type { LoadedProduct } from './loaded.ts';
import type { Page } from './page.ts';
import { productHeading } from './product-heading.ts';
import { abstract, doiLink, joined } from './prose.ts';
import { referencesByType, referencesSection } from './references.ts';
import { versionsSection } from './versions.ts';
import { facts, markup, section, type PageView, type Section } from './view.ts';

/** A page, and what making it showed about its product. */
export interface MadePage {
  view: PageView;
  thumbnail?: string | undefined;
  findings?: Finding[];
}

function leadSection(
  page: Page,
  input: ProductInput,
  label: Element,
  citation: Citation,
  description: string,
): Section | undefined {
  const { container, namedBy, parents } = input;
  const addresses = container && [
    page.link({ page: input.self.page, title: 'This version' }),
    page.link({ page: container.latestPage, title: 'Always the latest version' }),
  ];
  return section('lead', '', [
    markup(abstract(description)),
    container && container.summary.count > 0 && contentFigures(container.summary),
    facts([
      ...observationFacts(page, input, label),
      { name: 'Processing level', value: joined([...new Set(processingLevels(label))]) },
      { name: 'DOI', value: doiLink(citation.doi) },
      { name: 'Member of', value: joined(parents.map((parent) => page.link(parent))) },
      namedBy?.page && {
        name: 'Named by',
        value: page.link({ page: namedBy.page, title: counted(namedBy.count, 'product') }),
      },
      addresses && { name: 'Permanent address', value: joined(addresses, ' · ') },
    ]),
    ...pictureBlocks(page, input),
  ]);
}

function footprintSection(page: Page, { self }: ProductInput, label: Element): Section | undefined {
  const footprints = page.site.previews ? readFootprints(label) : [];
  const plots = [...new Set(footprints.map(({ target }) => target))].map((target) => {
    const own = footprints.filter((footprint) => footprint.target === target);
    const items = own.map((footprint) => ({ footprint, title: self.title }));
    return markup(footprintPlot(target ?? '', items));
  });
  return section('footprint', 'Footprint', plots);
}

/** Stands in for a page that cannot be made, so that one label never costs the site. */
export function standIn(page: Page, input: ProductInput, message: string): MadePage {
  const heading = { ...productHeading(page, input), notices: [html`${message}`] };
  const path = shownPath(page.site, input.root, input.label);
  return {
    view: page.view({ heading, crumbs: input.crumbs, sections: [] }),
    findings: [finding('file-unreadable', path, undefined, message)],
  };
}

export function productView(page: Page, input: ProductInput, product: LoadedProduct): MadePage {
  const { dictionary } = page.environment;
  const { label, citation, description, data } = product;
  const identifiers = new Identifiers(page, input.identifiers);
  const references = referencesByType(label);
  const path = shownPath(page.site, input.root, input.label);
  const findings = (data?.problems ?? []).map(({ line, message }) =>
    finding('preview-failed', path, line, message),
  );
  const container = input.container && containerSections(page, input, input.container);
  const fileList = filesSection(page, input, { label, size: product.labelSize }, product.files);
  const cite = citeSection(page, input, label, citation, references, identifiers);
  const sections = [
    leadSection(page, input, label, citation, description),
    ...(container
      ? [...container.opening, cite, ...container.contents, readmeSection(product.readmes)]
      : [fileList, cite, data?.section, footprintSection(page, input, label)]),
    classSection(label, description),
    bibliographySection(page, input, product.bibliographies, identifiers),
    observationSection(label, description),
    graphsSection(page, input, references, identifiers),
    referencesSection(page, input, label, references, identifiers),
    identificationSection(page, input, label, citation, identifiers),
    versionsSection(page, input, product),
    ...(container ? [...container.closing, fileList] : []),
    findingsSection(page, [...input.findings, ...findings], input.findingCount + findings.length),
    section('label', 'Full label', [markup(labelTree(label, identifiers, dictionary))]),
  ];
  const pictures = [...input.pictures, ...input.browse.flatMap((browse) => browse.pictures)];
  const view = page.view({
    heading: productHeading(page, input),
    crumbs: input.crumbs,
    description,
    sections,
    canonical: input.self.page,
    image: pictures.find(({ image }) => image)?.image ?? input.container?.gallery.rows[0]?.[6],
    meta: label.name === 'Product_Document' ? citationMetaTags(citation) : [],
    ...(input.container && containerMetadata(page, input, label, citation, description)),
  });
  return { view, thumbnail: data?.thumbnail, findings };
}
