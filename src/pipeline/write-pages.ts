import { chunkOf } from '../addresses/links.ts';
import { HOME, productPage } from '../addresses/pages.ts';
import { isContainer, type Product } from '../catalogue/model.ts';
import { filePath } from '../archive/label-paths.ts';
import { append } from '../collections.ts';
import { containerInput } from '../plan/container-input.ts';
import { healthInput } from '../plan/health-input.ts';
import { homeInput, homeProduct, topProducts } from '../plan/home.ts';
import type { PageInput, TextInput, ToolInput } from '../plan/inputs.ts';
import { listPages, pageCount } from '../plan/lists.ts';
import { pathsOf } from '../plan/paths.ts';
import { placeOf, type Planner } from '../plan/planner.ts';
import { productInput } from '../plan/product-input.ts';
import { isBrowse } from '../plan/relations.ts';
import { subjectInput, subjectsInput } from '../plan/subject-inputs.ts';
import type { Jobs } from './jobs.ts';
import type { Job, Outcome } from '../render/run-jobs.ts';

const pageJob = (input: PageInput): Job => ({ kind: 'page', input });

function note(planner: Planner, product: Product, outcome: Outcome | undefined): void {
  const { pictures = [], findings = [] } = outcome ?? {};
  const thumbnail = pictures.find((picture) => picture.thumbnail)?.thumbnail ?? outcome?.thumbnail;
  if (pictures.length > 0) planner.pictures.set(product, pictures);
  if (thumbnail && !planner.thumbnails.has(product)) planner.thumbnails.set(product, thumbnail);
  if (findings.length > 0) product.findings = [...(product.findings ?? []), ...findings];
}

/** The images come first, since any page may show them. Then all but bundles and collections. */
export async function writeProductPages(planner: Planner, jobs: Jobs): Promise<void> {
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

  const basic = catalogue.products.filter((product) => !isContainer(product));
  function* groups(): Generator<[chunk: string | undefined, products: Product[]]> {
    const chunks = new Map<string | undefined, Product[]>();
    for (const product of basic) {
      if (!planner.isPacked(product)) yield [undefined, [product]];
      else append(chunks, chunkOf(productPage(planner.stem(product)), site.chunks), product);
    }
    yield* chunks;
  }
  await jobs.run(
    { name: 'Writing product pages', total: basic.length, weigh: ([, group]) => group.length },
    groups(),
    ([path, products]) => {
      const inputs = products.map((product) => productInput(planner, product));
      return path ? { kind: 'chunk', path, inputs } : pageJob(inputs[0] as PageInput);
    },
    ([, products], outcomes) => products.forEach((one, i) => note(planner, one, outcomes[i])),
  );
}

function* listJobs({ lists, site }: Planner): Generator<Job> {
  for (const list of lists) {
    let chunk: Extract<Job, { kind: 'chunk' }> | undefined;
    for (const input of listPages(list)) {
      const path = site.chunks > 0 && chunkOf(pathsOf(input)[0], site.chunks);
      if (!path) yield pageJob(input);
      else if (chunk?.path === path) chunk.inputs.push(input);
      else {
        if (chunk) yield chunk;
        chunk = { kind: 'chunk', path, inputs: [input] };
      }
    }
    if (chunk) yield chunk;
  }
}

/** The pages that sum up others, and last the lists that any page links to. */
export async function writeOverviews(
  planner: Planner,
  jobs: Jobs,
  texts: TextInput[],
): Promise<void> {
  const { catalogue, site } = planner;
  const home = homeProduct(catalogue);
  const tools: ToolInput['kind'][] = ['search', 'go'];
  if (site.chunks > 0) tools.push('viewer');
  if (site.baseUrl) tools.push('not-found');
  const plans: (() => PageInput)[] = [
    ...catalogue.products.filter(isContainer).map((container) => (): PageInput => {
      const input = containerInput(planner, container);
      if (container !== home) return input;
      return { ...input, copies: [...input.copies, HOME], others: topProducts(planner, [home]) };
    }),
    ...planner.subjects().map((subject) => () => subjectInput(planner, subject)),
    ...(home ? [] : [() => homeInput(planner)]),
    () => subjectsInput(planner),
    () => healthInput(planner),
    ...[...texts, ...tools.map((kind) => ({ kind }))].map((input) => () => input),
  ];
  await jobs.run({ name: 'Writing overviews', total: plans.length }, plans, (plan) =>
    pageJob(plan()),
  );

  const total = planner.lists.reduce((sum, list) => sum + pageCount(list), 0);
  const weigh = (job: Job): number => (job.kind === 'chunk' ? job.inputs.length : 1);
  await jobs.run({ name: 'Writing lists', total, weigh }, listJobs(planner), (job) => job);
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
