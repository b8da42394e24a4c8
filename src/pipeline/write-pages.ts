import { HEALTH } from '../addresses/pages.ts';
import { filePath } from '../archive/label-paths.ts';
import { isContainer, type Product } from '../catalogue/model.ts';
import type { PageInput } from '../plan/inputs.ts';
import { placeOf, type Planner } from '../plan/planner.ts';
import { isBrowse } from '../plan/relations.ts';
import type { PlannedPage, SitePages } from '../plan/site-pages.ts';
import type { Job, Outcome } from '../render/run-jobs.ts';
import type { Jobs } from './jobs.ts';

function note(planner: Planner, product: Product, outcome: Outcome | undefined): void {
  const { pictures = [], findings = [] } = outcome ?? {};
  const thumbnail = pictures.find((picture) => picture.thumbnail)?.thumbnail ?? outcome?.thumbnail;
  if (pictures.length > 0) planner.pictures.set(product, pictures);
  if (thumbnail && !planner.thumbnails.has(product)) planner.thumbnails.set(product, thumbnail);
  if (findings.length > 0) product.findings = [...(product.findings ?? []), ...findings];
}

/** The images come first, since any page may show them. Then all but bundles and collections. */
export async function writeProductPages(
  planner: Planner,
  jobs: Jobs,
  pages: SitePages,
): Promise<void> {
  const { site, catalogue } = planner;
  const pictured = catalogue.products.filter(
    (product) =>
      site.previews && (isBrowse(product) || product.files.some(({ role }) => role === 'image')),
  );
  await jobs.run(
    { name: 'Converting images', total: pictured.length },
    pictured,
    (product) => ({ kind: 'pictures', place: placeOf(product), stem: planner.stem(product) }),
    (product, [outcome]) => note(planner, product, outcome),
  );

  const total = catalogue.products.filter((product) => !isContainer(product)).length;
  await writePages(planner, jobs, { name: 'Writing product pages', total }, pages.products());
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

function jobOf(group: PlannedPage[]): Job {
  const inputs = group.map((page) => page.input());
  const [chunk, [input]] = [group[0]?.chunk, inputs];
  if (chunk || !input) return { kind: 'chunk', path: chunk ?? '', inputs: inputs as PageInput[] };
  return input.kind === 'branch' ? input : { kind: 'page', input };
}

export function writePages(
  planner: Planner,
  jobs: Jobs,
  stage: { name: string; total: number },
  pages: Iterable<PlannedPage>,
): Promise<void> {
  const weigh = (group: PlannedPage[]): number => group.length;
  return jobs.run({ ...stage, weigh }, groupedByFile(pages), jobOf, (group, outcomes) =>
    group.forEach(({ product }, at) => product && note(planner, product, outcomes[at])),
  );
}

/** The pages that sum up others, and last the lists that any page links to. */
export async function writeOverviews(
  planner: Planner,
  jobs: Jobs,
  pages: SitePages,
): Promise<void> {
  const write = (name: string, all: PlannedPage[]): Promise<void> =>
    writePages(planner, jobs, { name, total: all.length }, all);
  const overviews = [...pages.overviews()];
  // The Health page lists what the others find.
  const isHealth = ({ addresses }: PlannedPage): boolean => addresses.includes(HEALTH);
  await write(
    'Writing overviews',
    overviews.filter((page) => !isHealth(page)),
  );
  await write('Writing lists', overviews.filter(isHealth));
  await write('Writing lists', [...pages.lists()]);
}

export function presentFiles(product: Product): string[] {
  const present = product.files.filter(({ size }) => size !== undefined);
  return [product.label, ...present.map(({ name }) => filePath(product, name))];
}

export function copyData(planner: Planner, jobs: Jobs): Promise<void> {
  const { products } = planner.catalogue;
  return jobs.run(
    { name: 'Copying data', total: products.length },
    products,
    (product) => ({ kind: 'copy', place: placeOf(product), paths: presentFiles(product) }),
    (product, [outcome]) => note(planner, product, outcome),
  );
}
