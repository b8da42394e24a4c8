import { viewerAddress } from '../addresses/links.ts';
import { folderPage, folderStem } from '../addresses/pages.ts';
import { ancestorsOf } from '../catalogue/hierarchy.ts';
import { isCollection, isLatest, type Product } from '../catalogue/model.ts';
import { shownPath } from '../catalogue/products.ts';
import { append } from '../collections.ts';
import { compareNames } from '../vocabulary/name-order.ts';
import { groupingOf } from './groups.ts';
import { orderedMembers, type Owner } from './order.ts';
import { remembered, type Planner } from './planner.ts';
import type { Crumb } from './rows.ts';

/** A directory of a collection's labels, or a group that stands in for one. */
export interface Folder {
  /** From its parent. A chain of single directories is one folder, such as `2011/vesta`. */
  name: string;
  /** From the archive directory. A group has none. */
  directory: string | undefined;
  stem: string;
  owner: Owner;
  parent: Folder | undefined;
  folders: Folder[];
  /** Those in it and below it, in order. */
  products: Product[];
  /** The search parameters that narrow its owner to it. */
  search: Record<string, string>;
}

export interface FolderTree {
  heading: string;
  tops: Folder[];
  /** The folder that holds the labels of each directory, where that is not the owner itself. */
  byDirectory: Map<string, Folder>;
}

/** Beyond this many, directories that hold one product each would be a second page for each. */
const MOST_SINGLE_FOLDERS = 30;

export function directoryOf({ catalogue }: Planner, { root, label }: Product): string {
  const path = shownPath(catalogue, root, label);
  return path.slice(0, path.lastIndexOf('/') + 1);
}

/** The longest directory that holds all of them, with its closing slash. */
function commonDirectory(planner: Planner, products: Product[]): string {
  let common: string | undefined;
  for (const product of products) {
    const directory = directoryOf(planner, product);
    common ??= directory;
    while (!directory.startsWith(common)) common = common.replace(/[^/]*\/$/, '');
  }
  return common ?? '';
}

function subdirectories(planner: Planner, products: Product[], base: string): Product[][] {
  const byName = new Map<string, Product[]>();
  for (const product of products) {
    const directory = directoryOf(planner, product);
    if (directory !== base)
      append(byName, directory.slice(0, directory.indexOf('/', base.length)), product);
  }
  return [...byName.values()];
}

function countSingles(planner: Planner, products: Product[]): number {
  const counts = new Map<string, number>();
  for (const product of products) {
    const directory = directoryOf(planner, product);
    counts.set(directory, (counts.get(directory) ?? 0) + 1);
  }
  return [...counts.values()].filter((count) => count === 1).length;
}

function directoryTree(planner: Planner, owner: Owner, own: Product[]): FolderTree {
  const byDirectory = new Map<string, Folder>();
  const singles = countSingles(planner, own);
  const least = singles > Math.max(MOST_SINGLE_FOLDERS, own.length / 4) ? 2 : 1;
  function foldersIn(products: Product[], base: string, parent: Folder | undefined): Folder[] {
    const folders = subdirectories(planner, products, base)
      .filter((held) => held.length >= least)
      .map((held) => {
        const common = commonDirectory(planner, held);
        const directory = common.slice(0, -1);
        const stem = folderStem(owner?.lid ?? '', directory);
        const name = directory.slice(base.length);
        const search = { folder: directory };
        const folder: Folder = {
          name,
          directory,
          stem,
          owner,
          parent,
          folders: [],
          products: held,
          search,
        };
        folder.folders = foldersIn(held, common, folder);
        byDirectory.set(common, folder);
        return folder;
      });
    return folders.sort((a, b) => compareNames(a.name, b.name));
  }
  return {
    heading: 'Folders',
    tops: foldersIn(own, commonDirectory(planner, own), undefined),
    byDirectory,
  };
}

/** Only the latest version of a collection has folders, since each version would repeat them. */
const directoriesOf = remembered((planner, owner: Owner): FolderTree | undefined => {
  if (owner && !(isCollection(owner) && isLatest(owner))) return undefined;
  // A member whose home is another collection lies in that one's folders.
  const own = orderedMembers(planner, owner).filter(({ home }) => home === owner);
  return directoryTree(planner, owner, own);
});

/** A collection's folders or, where it has none, its groups. */
export const foldersOf = remembered((planner, owner: Owner): FolderTree | undefined => {
  const tree = directoriesOf(planner, owner);
  if (!tree || tree.tops.length > 0) return tree;
  const grouping = groupingOf(planner, orderedMembers(planner, owner));
  const tops = grouping?.groups.map((group): Folder => {
    const stem = folderStem(owner?.lid ?? '', `${grouping.heading}/${group.name}`);
    return { ...group, directory: undefined, stem, owner, parent: undefined, folders: [] };
  });
  return grouping && tops && { ...tree, heading: grouping.heading, tops };
});

export function folderCrumb({ site }: Planner, { stem, name }: Folder): Crumb {
  const path = folderPage(stem);
  return { page: site.chunks > 0 ? viewerAddress(path) : path, title: name, treeTitle: name };
}

/** From the top folder down to this one. */
export const folderCrumbs = (planner: Planner, folder: Folder | undefined): Crumb[] =>
  folder ? [...folderCrumbs(planner, folder.parent), folderCrumb(planner, folder)] : [];

/** Groups are left out, since one more product can change them all. */
export function folderOf(planner: Planner, product: Product): Folder | undefined {
  const byDirectory = product.container
    ? undefined
    : directoriesOf(planner, product.home)?.byDirectory;
  if (!byDirectory?.size) return undefined;
  let directory = directoryOf(planner, product);
  while (directory && !byDirectory.has(directory)) directory = directory.replace(/[^/]*\/$/, '');
  return byDirectory.get(directory);
}

/** The way down to a product, itself included. */
export function crumbsTo(planner: Planner, product: Product): Crumb[] {
  const above = ancestorsOf(product).map(planner.link);
  return [...above, ...folderCrumbs(planner, folderOf(planner, product)), planner.link(product)];
}
