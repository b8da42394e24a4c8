import { folderPage, listDirectory } from '../addresses/pages.ts';
import { isCollection, type Product } from '../catalogue/model.ts';
import { lidvidOf } from '../pds4/identifiers.ts';
import { extentOf } from './extent.ts';
import {
  crumbsTo,
  folderCrumb,
  folderCrumbs,
  folderOf,
  foldersOf,
  type Folder,
} from './folders.ts';
import type { FolderInput, Folders } from './inputs.ts';
import { listing, startList } from './lists.ts';
import type { Owner } from './order.ts';
import type { Planner } from './planner.ts';
import { tellingList } from './member-list.ts';
import type { Crumb } from './rows.ts';

const FOLDERS_SHOWN = { collection: 24, folder: 100 };
/** A folder that holds no more than this, at any depth, lists them all. */
const PRODUCTS_SHOWN = 100;

function folderList(
  planner: Planner,
  folders: Folder[],
  { stem, heading, crumbs }: { stem: string; heading: string; crumbs: Crumb[] },
  shown: number,
): Folders | undefined {
  if (folders.length === 0) return undefined;
  const rows = listing(folders, (some) => ({
    layout: 'holders',
    heading: folders[0]?.directory === undefined ? 'Group' : 'Folder',
    rows: some.map((folder) => ({
      page: folderCrumb(planner, folder).page,
      title: folder.name,
      extent: extentOf(planner, folder.products),
    })),
  }));
  const list = { directory: listDirectory(stem, 'folders'), heading, crumbs, ...rows };
  return { heading, list: startList(planner, list, shown) };
}

/** The top folders of a collection, for its page, or those of no collection, for the home page. */
export function topFolders(planner: Planner, owner: Owner): Folders | undefined {
  const tree = foldersOf(planner, owner);
  if (!tree) return undefined;
  const stem = owner ? planner.stem(owner) : 'site';
  const crumbs = owner ? crumbsTo(planner, owner) : [];
  return folderList(
    planner,
    tree.tops,
    { stem, heading: tree.heading, crumbs },
    FOLDERS_SHOWN.collection,
  );
}

export function folderInput(planner: Planner, folder: Folder): FolderInput {
  const { owner, stem, directory, products, folders } = folder;
  const self = folderCrumb(planner, folder);
  const above = [
    ...(owner ? crumbsTo(planner, owner) : []),
    ...folderCrumbs(planner, folder.parent),
  ];
  const crumbs = [...above, self];
  const listsAll = folders.length === 0 || products.length <= PRODUCTS_SHOWN;
  const listed = listsAll ? products : products.filter((one) => folderOf(planner, one) === folder);
  const rows = tellingList(planner, listed);
  const list = { directory: listDirectory(stem, 'products'), heading: 'Products', crumbs, ...rows };
  return {
    kind: 'folder',
    path: folderPage(stem),
    self,
    crumbs: above,
    directory,
    extent: extentOf(planner, products),
    search: { ...(owner && { in: lidvidOf(owner) }), ...folder.search },
    folders: folderList(
      planner,
      folders,
      { stem, heading: 'Folders', crumbs },
      FOLDERS_SHOWN.folder,
    ),
    products: startList(planner, list, PRODUCTS_SHOWN),
    listsAll,
  };
}

function* withDescendants(folders: Folder[]): Generator<Folder> {
  for (const folder of folders) {
    yield folder;
    yield* withDescendants(folder.folders);
  }
}

export function* allFolders(planner: Planner): Generator<Folder> {
  const owners: (Product | undefined)[] = [
    undefined,
    ...planner.catalogue.products.filter(isCollection),
  ];
  for (const owner of owners) yield* withDescendants(foldersOf(planner, owner)?.tops ?? []);
}
