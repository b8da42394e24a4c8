import { ROOT_BRANCH, type TreeNode } from '../../addresses/tree.ts';
import { formatCount } from '../../markup/quantities.ts';
import { unpackJson } from '../../search/store/store.ts';
import { compareNames } from '../../vocabulary/name-order.ts';
import { create } from '../create.ts';
import { loadData, siteRoot } from '../site-data.ts';

/** The links from one level of the tree down to the present place, as the page came with them. */
type Path = HTMLAnchorElement[];

const loadBranch = async (path: string): Promise<TreeNode[]> => unpackJson(await loadData(path));
const hrefOf = ({ page }: TreeNode): string | undefined => page && siteRoot() + page;

/** Folder names have underscores for spaces, and a browser would not break a line there. */
const breakable = (title: string): (Node | string)[] =>
  title.split(/(?<=[_/])/).flatMap((part, at) => (at > 0 ? [create('wbr'), part] : part));

/** The node of a step of the path, or else the run of nodes that should hold it. */
function nodeFor(nodes: TreeNode[], step: HTMLAnchorElement): TreeNode | undefined {
  return nodes.find((node) =>
    node.last === undefined
      ? hrefOf(node) === step.getAttribute('href')
      : compareNames(step.text, node.last) <= 0,
  );
}

/** A step that no branch holds, such as a superseded version, keeps its place in the tree. */
function strayItem([step, ...rest]: Path): HTMLElement {
  const item = create('li', {}, create('div', {}, (step as HTMLAnchorElement).cloneNode(true)));
  if (rest.length > 0) item.append(create('ul', {}, strayItem(rest)));
  return item;
}

function expander(
  node: TreeNode,
  item: HTMLElement,
  path: Path,
): { button: HTMLElement; toggle(): Promise<void> } {
  const button = create('button', { type: 'button' });
  button.setAttribute('aria-label', `Contents of ${node.title}`);
  button.setAttribute('aria-expanded', 'false');
  let loading: Promise<HTMLElement> | undefined;
  async function load(): Promise<HTMLElement> {
    try {
      return item.appendChild(
        await listOf(node.children ?? (await loadBranch(node.branch ?? '')), path),
      );
    } catch (error) {
      return item.appendChild(
        create('small', {}, `It cannot be opened: ${(error as Error).message}.`),
      );
    }
  }
  async function toggle(): Promise<void> {
    const list = await (loading ??= load());
    list.hidden = button.getAttribute('aria-expanded') === 'true';
    button.setAttribute('aria-expanded', String(!list.hidden));
  }
  button.addEventListener('click', () => void toggle());
  return { button, toggle };
}

/** `path` is empty unless it leads through this node. */
async function itemOf(node: TreeNode, path: Path, isAlone: boolean): Promise<HTMLElement> {
  const href = hrefOf(node);
  const name = href
    ? create('a', { href }, ...breakable(node.title))
    : create('span', {}, ...breakable(node.title));
  const current = href && path[0]?.getAttribute('aria-current');
  if (current) name.setAttribute('aria-current', current);
  const row = create(
    'div',
    {},
    name,
    create('small', { title: 'Products' }, formatCount(node.count)),
  );
  const item = create('li', {}, row);
  const below = href ? path.slice(1) : path;
  if (node.children || node.branch) {
    const { button, toggle } = expander(node, item, below);
    row.prepend(button);
    if (!href) name.addEventListener('click', () => void toggle());
    if (path.length > 0 || isAlone) await toggle();
  } else if (below.length > 0) item.append(create('ul', {}, strayItem(below)));
  return item;
}

async function listOf(nodes: TreeNode[], path: Path): Promise<HTMLElement> {
  const onPath = path[0] && nodeFor(nodes, path[0]);
  const items = await Promise.all(
    nodes.map((node) => itemOf(node, node === onPath ? path : [], nodes.length === 1)),
  );
  if (path.length > 0 && !onPath) items.push(strayItem(path));
  return create('ul', {}, ...items);
}

/** Replaces the path that the page came with by the whole tree, open along that path. */
export async function growTree(): Promise<void> {
  const tree = document.getElementById('tree');
  // The path alone still serves if the tree cannot be loaded.
  const nodes = tree && (await loadBranch(ROOT_BRANCH).catch(() => undefined));
  if (!nodes?.length || !tree) return;
  const list = await listOf(nodes, [...tree.querySelectorAll<HTMLAnchorElement>('ol a')]);
  tree.querySelector('ol')?.remove();
  tree.append(list);
  const showPlace = (): void => {
    const place = list.querySelector('[aria-current]')?.getBoundingClientRect();
    const frame = tree.getBoundingClientRect();
    if (place && place.bottom > frame.bottom)
      tree.scrollTop += place.top - frame.top - frame.height / 2;
  };
  showPlace();
  tree.addEventListener('toggle', showPlace);
}
