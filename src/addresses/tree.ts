/** One bundle, collection or folder in the side tree. Addresses are from the site's root. */
export interface TreeNode {
  title: string;
  /** The products in and below it. */
  count: number;
  page?: string;
  /** Set, in place of a page, for a run of siblings: the title of the last of them. */
  last?: string;
  /** What it holds is either here or in the data script at `branch`. */
  children?: TreeNode[];
  branch?: string;
}

export const TREE_DIRECTORY = 'tree/';
export const ROOT_BRANCH = `${TREE_DIRECTORY}root.js`;

/** `run` numbers one run of a long branch, from 1. */
export const branchAddress = (stem: string, run?: number): string =>
  `${TREE_DIRECTORY}${stem}${run ? `.${run}` : ''}.js`;
