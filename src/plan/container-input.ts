import { latestPage, listDirectory } from '../addresses/pages.ts';
import { knowsMembers, memberChanges, type MemberChange } from '../catalogue/changes.ts';
import { allContents } from '../catalogue/hierarchy.ts';
import { isBundle, type Member, type Product } from '../catalogue/model.ts';
import { lidvidOf } from '../pds4/identifiers.ts';
import { collectionFlow, crossReferences } from './collection-graphs.ts';
import { collectionList } from './collections.ts';
import { footprintMaps, sampled, summariseContents } from './contents.ts';
import { topFolders } from './folder-input.ts';
import { crumbsTo } from './folders.ts';
import type { ContainerInput } from './inputs.ts';
import { listing, startList } from './lists.ts';
import { memberList } from './member-list.ts';
import type { Listing, PagedList } from './paged-list.ts';
import { withThumbnails } from './pictures.ts';
import type { Planner } from './planner.ts';
import { absentRow, galleryRows, productRow, rowList } from './product-lists.ts';
import type { ListStart, ProductRow } from './rows.ts';
import { versionBefore } from './versions.ts';

const MEMBERS_SHOWN = 25;
/** Where folders lead to the members, a few of them are enough to show what they are like. */
const MEMBERS_SHOWN_BELOW_FOLDERS = 10;
const COLLECTIONS_SHOWN = 50;
const CHANGES_SHOWN = 25;
const IMAGES_SHOWN = 12;
const DOCUMENTS_SHOWN = 5;
const INTRODUCTORY =
  /read.?me|guide|overview|introduction|interface|\bsis\b|icd\b|archive desc|manual|tutorial/i;

function memberRow(planner: Planner, { product, ref, primary }: Member, note: string): ProductRow {
  return product ? productRow(planner, product, note) : absentRow(planner, ref, primary, note);
}

function membersOf(planner: Planner, container: Product): Listing {
  if (isBundle(container)) return collectionList(planner, container);
  return memberList(
    planner,
    container.members ?? [],
    ({ product }) => product,
    (member) => memberRow(planner, member, member.primary ? '' : 'secondary'),
  );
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
  rest: Listing & Pick<PagedList, 'membersOf'>,
  shown: number,
) => ListStart;

function changesOf(
  planner: Planner,
  container: Product,
  start: StartList,
): ContainerInput['changes'] {
  const previous = versionBefore(container);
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
      rowList(changes[name], (change) => memberRow(planner, change.member, note(change))),
      CHANGES_SHOWN,
    );
  return {
    since: planner.link(previous),
    added: list('added'),
    removed: list('removed'),
    updated: list('updated'),
  };
}

/** An even sample, since the first images of an archive tend to look alike. */
function galleryOf(planner: Planner, contents: Product[], start: StartList): ListStart {
  const pictured = withThumbnails(planner, contents);
  const all = listing(pictured, (some) => ({
    layout: 'gallery',
    rows: galleryRows(planner, some),
  }));
  const { count, more } = start('gallery', 'Gallery', all, IMAGES_SHOWN);
  return {
    layout: 'gallery',
    rows: galleryRows(planner, sampled(pictured, IMAGES_SHOWN)),
    count,
    more,
  };
}

/** What the page of a bundle or collection has, beyond that of any product. */
export function containerInput(planner: Planner, container: Product): ContainerInput {
  const crumbs = crumbsTo(planner, container);
  const start: StartList = (name, heading, rest, shown) => {
    const directory = listDirectory(planner.stem(container), name);
    return startList(planner, { directory, heading, crumbs, ...rest }, shown);
  };
  const added = <Added>(texts: Map<string, Added>): Added | undefined =>
    texts.get(lidvidOf(container).toLowerCase()) ?? texts.get(container.lid.toLowerCase());

  const contents = allContents(container);
  const folders = topFolders(planner, container);
  const members = { ...membersOf(planner, container), membersOf: lidvidOf(container) };
  const shown =
    folders && members.count > MEMBERS_SHOWN ? MEMBERS_SHOWN_BELOW_FOLDERS : MEMBERS_SHOWN;
  const unclaimed = rowList(container.unclaimed ?? [], (product) =>
    productRow(
      planner,
      product,
      product.claim === 'other-version' ? 'listed only at another version' : 'unclaimed',
    ),
  );
  return {
    members: start('members', 'Members', members, isBundle(container) ? COLLECTIONS_SHOWN : shown),
    membersKnown: knowsMembers(container),
    unclaimed: start('unclaimed', 'Unclaimed products', unclaimed, MEMBERS_SHOWN),
    folders,
    summary: summariseContents(planner, contents, true),
    documents: firstDocuments(container, contents).map(planner.link),
    gallery: galleryOf(planner, contents, start),
    footprints: footprintMaps(planner, contents),
    flow: collectionFlow(planner, container),
    crossReferences: isBundle(container) ? crossReferences(planner, container) : undefined,
    changes: changesOf(planner, container, start),
    introduction: added(planner.additions.introductions),
    publications: added(planner.additions.publicationLists),
    latestPage: latestPage(container.lid),
  };
}
