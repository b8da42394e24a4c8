import { hash } from 'node:crypto';
import { compareFindings } from '../findings/finding.ts';
import { ancestorsOf } from '../catalogue/hierarchy.ts';
import type { Product } from '../catalogue/model.ts';
import { shownPath } from '../catalogue/products.ts';
import type { ProductInput } from './inputs.ts';
import { lineageOf } from './lineage.ts';
import { placeOf, type Planner } from './planner.ts';
import { browseOf, identifiersOf, referenceListsOf, referrersOf } from './relations.ts';

const FINDINGS_SHOWN = 50;

/** The newest version of each bundle or collection that lists a product. */
function distinctParents({ parents }: Product): Product[] {
  return parents.length < 2
    ? parents
    : [...new Map(parents.map((parent) => [parent.versions, parent])).values()];
}

/** The nearest ancestor that credits someone, or else that has a citation at all. */
function citedAncestor(ancestors: Product[]): Product | undefined {
  const cited = ancestors.filter(({ container }) => container?.citation.own);
  const credits = ({ container }: Product): boolean => {
    const { authors = [], editors = [], doi } = container?.citation ?? {};
    return !!doi || authors.length + editors.length > 0;
  };
  return cited.findLast(credits) ?? cited.at(-1);
}

const citationPlaces = new WeakMap<Product, ProductInput['cited']>();

/** Stamped by the citation alone, so that a longer inventory does not change every member's page. */
function citationPlace(planner: Planner, cited: Product): ProductInput['cited'] {
  if (!citationPlaces.has(cited)) {
    const stamp = hash('sha1', JSON.stringify(cited.container?.citation), 'base64');
    citationPlaces.set(cited, { ...placeOf(cited), stamp, link: planner.link(cited) });
  }
  return citationPlaces.get(cited);
}

export function productInput(planner: Planner, product: Product): ProductInput {
  const { catalogue } = planner;
  const { versions, findings = [] } = product;
  const ancestors = ancestorsOf(product);
  const cited = citedAncestor(ancestors);
  const previous = product.container ? undefined : versions[versions.indexOf(product) - 1];
  const subject =
    product.class === 'Product_Context'
      ? planner.subjectsByLid.get(product.lid.toLowerCase())
      : undefined;
  return {
    kind: 'product',
    root: product.root,
    label: product.label,
    stamp: product.stamp,
    stem: planner.stem(product),
    self: planner.link(product),
    copies: [],
    crumbs: ancestors.map(planner.link),
    claim: product.claim,
    parents: distinctParents(product).map(planner.link),
    versions: versions.length > 1 ? versions.map(planner.link) : [],
    previous: previous && placeOf(previous),
    cited: cited && citationPlace(planner, cited),
    identifiers: identifiersOf(planner, product),
    referenceLists: referenceListsOf(planner, product),
    referrers: referrersOf(planner, product),
    subjects: product.mentions.map((mention) =>
      planner.subjectPage(catalogue.subjects.get(mention)),
    ),
    namedBy: subject && {
      name: subject.name,
      count: subject.products.length,
      page: planner.subjectPage(subject),
    },
    lineage: lineageOf(planner, product),
    pictures: planner.pictures.get(product) ?? [],
    browse: browseOf(planner, product),
    findings: findings.toSorted(compareFindings).slice(0, FINDINGS_SHOWN),
    findingCount: findings.length,
    rivals: product.rivals?.map(({ root, label }) => shownPath(catalogue, root, label)) ?? [],
    container: undefined,
    others: undefined,
  };
}
