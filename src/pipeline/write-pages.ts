import { HEALTH } from '../addresses/pages.ts';
import { isContainer, type Product } from '../catalogue/model.ts';
import { presentFiles } from '../catalogue/products.ts';
import type { Finding } from '../findings/finding.ts';
import type { PageInput } from '../plan/inputs.ts';
import { placeOf, type Planner } from '../plan/planner.ts';
import type { PlannedPage, SitePages } from '../plan/site-pages.ts';
import type { Job, Outcome } from '../render/run-jobs.ts';
import type { Jobs } from './jobs.ts';

/** What is found in products' data. It is added after their pages are planned, for the Health page. */
export type LateFindings = Iterable<[Product, Finding[]]>;

export function addFindings(late: LateFindings): void {
  for (const [product, findings] of late)
    product.findings = [...(product.findings ?? []), ...findings];
}

function note(product: Product | undefined, outcome: Outcome | undefined): void {
  if (product && outcome?.findings) addFindings([[product, outcome.findings]]);
}

/** Pages that go into one file stay together. */
function* groupedByFile(pages: Iterable<PlannedPage>): Generator<PlannedPage[]> {
  let group: PlannedPage[] = [];
  for (const page of pages) {
    if (group.length > 0 && (!page.chunk || page.chunk !== group[0]?.chunk)) {
      yield group;
      group = [];
    }
    group.push(page);
  }
  if (group.length > 0) yield group;
}

export function jobOf(group: PlannedPage[]): Job {
  const inputs = group.map((page) => page.input());
  const [chunk, [input]] = [group[0]?.chunk, inputs];
  if (chunk || !input) return { kind: 'chunk', path: chunk ?? '', inputs: inputs as PageInput[] };
  return input.kind === 'branch' ? input : { kind: 'page', input };
}

function writePages(
  jobs: Jobs,
  name: string,
  pages: Iterable<PlannedPage>,
  total: number,
): Promise<void> {
  const weigh = (group: PlannedPage[]): number => group.length;
  return jobs.run({ name, total, weigh }, groupedByFile(pages), jobOf, (group, outcomes) =>
    group.forEach(({ product }, at) => note(product, outcomes[at])),
  );
}

const isHealth = ({ addresses }: PlannedPage): boolean => addresses.includes(HEALTH);

/** All pages but the Health page and the lists. The overviews, which take longest, go first. */
export function writeMainPages(planner: Planner, jobs: Jobs, pages: SitePages): Promise<void> {
  const overviews = [...pages.overviews()].filter((page) => !isHealth(page));
  const products = planner.catalogue.products.filter((product) => !isContainer(product));
  function* all(): Generator<PlannedPage> {
    yield* overviews.splice(0);
    yield* pages.products();
  }
  return writePages(jobs, 'Writing product pages', all(), overviews.length + products.length);
}

/** The Health page, and the paged lists that it or any other page links to. */
export async function writeLastPages(jobs: Jobs, pages: SitePages): Promise<void> {
  const health = pages.find(HEALTH) as PlannedPage;
  // Planning a page is what makes its lists known.
  const input = health.input();
  const all = [{ ...health, input: () => input }, ...pages.lists()];
  await writePages(jobs, 'Writing lists', all, all.length);
}

export function copyData({ catalogue: { products } }: Planner, jobs: Jobs): Promise<void> {
  return jobs.run(
    { name: 'Copying data', total: products.length },
    products,
    (product) => ({ kind: 'copy', place: placeOf(product), paths: presentFiles(product) }),
    (product, [outcome]) => note(product, outcome),
  );
}
