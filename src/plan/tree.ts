import { branchAddress, ROOT_BRANCH, type TreeNode } from '../addresses/tree.ts';
import { collectionsOf } from './collections.ts';
import { isBundle, isContainer, isLatest, type Product } from '../catalogue/model.ts';
import { addNew } from '../collections.ts';
import { compareNames } from '../vocabulary/name-order.ts';
import { containerExtent } from './extent.ts';
import { folderCrumb, foldersOf, type Folder } from './folders.ts';
import type { Planner } from './planner.ts';

/** A longer branch is cut into runs, so that no page loads thousands of nodes. */
const LONGEST_BRANCH = 150;
const SHORTEST_RUN = 50;
/** A few leaves are not worth a file of their own. */
const MOST_INLINE = 12;

/** A node with all that is below it. */
interface Limb {
  node: TreeNode;
  branch: string;
  limbs: Limb[];
}

/** One data script of the side tree. */
export interface Branch {
  path: string;
  nodes(): TreeNode[];
}

function inRuns(limbs: Limb[], stem: string): Limb[] {
  if (limbs.length <= LONGEST_BRANCH) return limbs;
  const sorted = limbs.toSorted((a, b) => compareNames(a.node.title, b.node.title));
  const length = Math.max(SHORTEST_RUN, Math.ceil(Math.sqrt(limbs.length)));
  return Array.from({ length: Math.ceil(limbs.length / length) }, (_, run) => {
    const own = sorted.slice(run * length, (run + 1) * length);
    const [first = '', last = ''] = [own[0]?.node.title, own.at(-1)?.node.title];
    const count = own.reduce((sum, { node }) => sum + node.count, 0);
    const node = { title: `${first} to ${last}`, count, last };
    return { node, branch: branchAddress(stem, run + 1), limbs: own };
  });
}

const limb = (node: TreeNode, stem: string, limbs: Limb[]): Limb => ({
  node,
  branch: branchAddress(stem),
  limbs: inRuns(limbs, stem),
});

function folderLimbs(planner: Planner, folders: Folder[] = []): Limb[] {
  return folders.map((folder) => {
    const { page, title } = folderCrumb(planner, folder);
    const node = { title, count: folder.products.length, page };
    return limb(node, folder.stem, folderLimbs(planner, folder.folders));
  });
}

function containerLimb(planner: Planner, container: Product): Limb {
  const { page, title, treeTitle = title } = planner.link(container);
  const node = { title: treeTitle, count: containerExtent(planner, container).count, page };
  const below = isBundle(container)
    ? collectionsOf(container).map((collection) => containerLimb(planner, collection))
    : folderLimbs(planner, foldersOf(planner, container)?.tops);
  return limb(node, planner.stem(container), below);
}

const isInline = ({ limbs }: Limb): boolean =>
  limbs.length <= MOST_INLINE && limbs.every((below) => below.limbs.length === 0);

function nodeOf(own: Limb): TreeNode {
  if (own.limbs.length === 0) return own.node;
  if (isInline(own)) return { ...own.node, children: own.limbs.map(nodeOf) };
  return { ...own.node, branch: own.branch };
}

/** The data scripts of the side tree. A page holds only the path to itself, and loads these. */
export function* treeBranches(planner: Planner): Generator<Branch> {
  const tops = planner.catalogue.products.filter(
    (product) => isContainer(product) && isLatest(product) && !product.home,
  );
  const limbs = [
    ...tops.map((top) => containerLimb(planner, top)),
    ...folderLimbs(planner, foldersOf(planner, undefined)?.tops),
  ];
  // Two bundles may list one collection.
  const seen = new Set<string>();
  function* branches(path: string, own: Limb[]): Generator<Branch> {
    if (!addNew(seen, path)) return;
    yield { path, nodes: () => own.map(nodeOf) };
    for (const below of own) if (!isInline(below)) yield* branches(below.branch, below.limbs);
  }
  yield* branches(ROOT_BRANCH, inRuns(limbs, 'root'));
}
