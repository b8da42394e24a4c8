import { latestPage, listDirectory } from '../addresses/pages.ts';
import { knowsMembers, memberChanges, type MemberChange } from '../catalogue/changes.ts';
import { allContents, ancestorsOf } from '../catalogue/hierarchy.ts';
import { isBundle, isLatest, type Member, type Product } from '../catalogue/model.ts';
import { counted } from '../markup/quantities.ts';
import { lidvidOf } from '../pds4/identifiers.ts';
import { bundleGraph } from './bundle-graph.ts';
import { footprintMaps, sampled, summariseContents } from './contents.ts';
import type { ContainerInput, ListStart, ProductInput, Row } from './inputs.ts';
import { absentRow, galleryRow, productRow, rowsOf, startList } from './lists.ts';
import type { PagedList } from './paged-list.ts';
import type { Planner } from './planner.ts';
import { productInput } from './product-input.ts';

const MEMBERS_SHOWN = 50;
const CHANGES_SHOWN = 25;
const IMAGES_SHOWN = 24;
const DOCUMENTS_SHOWN = 5;
const INTRODUCTORY =
  /read.?me|guide|overview|introduction|interface|\bsis\b|icd\b|archive desc|manual|tutorial/i;

function memberRow(planner: Planner, { product, ref, primary }: Member, note: string): Row {
  return product ? productRow(planner, product, note) : absentRow(planner, ref, primary, note);
}

function memberNote({ product, primary }: Member): string {
  const size =
    product?.members && knowsMembers(product) ? counted(product.members.length, 'member') : '';
  return size && !primary ? `${size}; secondary` : size || (primary ? '' : 'secondary');
}

/** What the container itself points to, then guides, then what its products cite most. */
function firstDocuments(container: Product, contents: Product[]): Product[] {
  const citations = new Map<Product, number>();
  const weigh = (product: Product | undefined, weight: number): void => {
    if (product?.class === 'Product_Document')
      citations.set(product, (citations.get(product) ?? 0) + weight);
  };
  for (const target of container.targets) weigh(target, 1e12);
  for (const product of contents) {
    weigh(product, 1);
    for (const target of product.targets) weigh(target, 1);
  }
  const ranked = [...citations]
    .map(([product, weight]) => ({
      product,
      weight: weight + (INTRODUCTORY.test(product.title) ? 1e10 : 0),
    }))
    .sort((a, b) => b.weight - a.weight);
  const newest = new Map<Product[], Product>();
  for (const { product } of ranked) {
    if (product.index > (newest.get(product.versions)?.index ?? -1))
      newest.set(product.versions, product);
  }
  // Editions of one document often have one title and different LIDs.
  const byTitle = new Map([...newest.values()].map((product) => [product.title, product]));
  return [...byTitle.values()].slice(0, DOCUMENTS_SHOWN);
}

type StartList = (
  name: string,
  heading: string,
  rest: Pick<PagedList, 'count' | 'rows'> & Partial<PagedList>,
  shown: number,
) => ListStart;

function changesOf(
  planner: Planner,
  container: Product,
  start: StartList,
): ContainerInput['changes'] {
  const previous = container.versions[container.versions.indexOf(container) - 1];
  if (!previous?.members || !knowsMembers(previous) || !knowsMembers(container)) return undefined;
  const changes = memberChanges(previous, container);
  const note = ({ before, after }: MemberChange): string => {
    if (before.length > 0 && after.length > 0) return `${before.join(', ')} → ${after.join(', ')}`;
    return before.length + after.length > 1 ? `versions ${[...before, ...after].join(', ')}` : '';
  };
  const list = (name: keyof typeof changes): ListStart =>
    start(
      name,
      `Members ${name} since version ${previous.vid}`,
      rowsOf(changes[name], (change) => memberRow(planner, change.member, note(change))),
      CHANGES_SHOWN,
    );
  return {
    since: planner.link(previous),
    added: list('added'),
    removed: list('removed'),
    updated: list('updated'),
  };
}

/** The input of a bundle's or collection's page. Its members' pages must have been made. */
export function containerInput(planner: Planner, container: Product): ProductInput {
  const crumbs = [...ancestorsOf(container), container].map(planner.link);
  const start: StartList = (name, heading, rest, shown) =>
    startList(
      planner,
      {
        directory: listDirectory(planner.stem(container), name),
        heading,
        crumbs,
        layout: 'products',
        ...rest,
      },
      shown,
    );
  const added = (texts: Map<string, string>): string | undefined =>
    texts.get(lidvidOf(container).toLowerCase()) ?? texts.get(container.lid.toLowerCase());

  const contents = allContents(container);
  const pictured = contents.filter((product) => planner.thumbnails.has(product));
  const gallery = start(
    'gallery',
    'Gallery',
    { layout: 'gallery', ...rowsOf(pictured, (product) => galleryRow(planner, product)) },
    isBundle(container) ? IMAGES_SHOWN / 2 : IMAGES_SHOWN,
  );
  if (isBundle(container))
    gallery.rows = sampled(pictured, gallery.rows.length).map((product) =>
      galleryRow(planner, product),
    );
  const members = rowsOf(container.members ?? [], (member) =>
    memberRow(planner, member, memberNote(member)),
  );
  const unclaimed = rowsOf(container.unclaimed ?? [], (product) =>
    productRow(
      planner,
      product,
      product.claim === 'other-version' ? 'listed only at another version' : 'unclaimed',
    ),
  );
  return {
    ...productInput(planner, container),
    copies: isLatest(container) ? [latestPage(container.lid)] : [],
    container: {
      members: start(
        'members',
        'Members',
        { ...members, membersOf: lidvidOf(container) },
        MEMBERS_SHOWN,
      ),
      membersKnown: knowsMembers(container),
      unclaimed: start('unclaimed', 'Unclaimed products', unclaimed, MEMBERS_SHOWN),
      summary: summariseContents(planner, contents, true),
      documents: firstDocuments(container, contents).map(planner.link),
      gallery,
      footprints: footprintMaps(planner, contents),
      graph: isBundle(container) ? bundleGraph(planner, container) : [],
      changes: changesOf(planner, container, start),
      introduction: added(planner.additions.introductions),
      publications: added(planner.additions.publications),
      latestPage: latestPage(container.lid),
    },
  };
}
