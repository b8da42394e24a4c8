import { supplementalValues } from '../attributes/supplemental.ts';
import { compareFindings } from '../findings/finding.ts';
import { ancestorsOf } from '../catalogue/hierarchy.ts';
import type { Product } from '../catalogue/model.ts';
import { shownPath } from '../catalogue/products.ts';
import { citedOf } from './cited.ts';
import { folderCrumbs, folderOf } from './folders.ts';
import type { ProductInput } from './inputs.ts';
import { lineageOf } from './lineage.ts';
import { neighboursOf } from './order.ts';
import { browseImagesOf } from './pictures.ts';
import { placeOf, type Planner } from './planner.ts';
import { identifiersOf, referenceListsOf, referrersOf } from './relations.ts';
import { versionBefore, versionsInput } from './versions.ts';

const FINDINGS_SHOWN = 50;

/** Products with the same parents share one list of them. */
const newestParents = new WeakMap<Product[], Product[]>();

/** The newest version of each bundle or collection that lists a product. */
function distinctParents({ parents }: Product): Product[] {
  if (parents.length < 2) return parents;
  const newest = newestParents.get(parents) ?? [
    ...new Map(parents.map((parent) => [parent.versions, parent])).values(),
  ];
  newestParents.set(parents, newest);
  return newest;
}

export function productInput(planner: Planner, product: Product): ProductInput {
  const { catalogue } = planner;
  const { findings = [] } = product;
  const ancestors = ancestorsOf(product);
  const previous = product.container ? undefined : versionBefore(product);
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
    folders: folderCrumbs(planner, folderOf(planner, product)),
    neighbours: neighboursOf(planner, product),
    claim: product.claim,
    parents: [
      ...distinctParents(product).map(planner.link),
      ...(catalogue.elsewhere?.listersOf(product) ?? []),
    ],
    ...versionsInput(planner, product),
    previous: previous && placeOf(previous),
    cited: citedOf(planner, product),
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
    supplemental: supplementalValues(product),
    lineage: lineageOf(planner, product),
    browseImages: browseImagesOf(planner, product),
    findings: findings.toSorted(compareFindings).slice(0, FINDINGS_SHOWN),
    findingCount: findings.length,
    rivals: product.rivals?.map(({ root, label }) => shownPath(catalogue, root, label)) ?? [],
    container: undefined,
    others: undefined,
  };
}
