import { countNode, outsideNode, productNode, type GraphNode } from '../../graph/model.ts';
import { MEMBERSHIP, type Neighbours } from '../../search/store/format.ts';
import { findIdentifier } from '../../search/keywords/identifier.ts';
import { relationWords } from '../../vocabulary/relations.ts';
import { openStore, siteRoot } from '../site-data.ts';

const MOST_PER_RELATION = 8;

/** The nodes of a graph as the build drew it. */
export function readNodes(svg: Element): GraphNode[] {
  return [...svg.querySelectorAll<SVGElement>('.node')].map((node) => {
    const [parent = -1, side, incoming, ...alsoFrom] = (node.dataset.at ?? '')
      .split(' ')
      .map(Number);
    const [relation = '', title = '', detail = ''] =
      node.querySelector('title')?.textContent?.split('\n') ?? [];
    return {
      parent,
      side: side as GraphNode['side'],
      incoming: incoming === 1,
      alsoFrom,
      kind: node.classList[1] as GraphNode['kind'],
      relation,
      title,
      detail,
      href: node.querySelector('a')?.getAttribute('href') ?? undefined,
      id: node.dataset.id,
    };
  });
}

function wordsFor(type: string, incoming: boolean): string {
  if (type === MEMBERSHIP) return incoming ? 'Member of' : 'Member';
  return relationWords(type)[incoming ? 'reverse' : 'forward'];
}

/** The neighbours of one node, as nodes that hang from it. They come from the search tables. */
export async function neighboursOf(node: GraphNode, parent: number): Promise<GraphNode[]> {
  const store = await openStore();
  const { product } = await findIdentifier(store, node.id ?? '');
  if (product === undefined) return [];
  const nodes: GraphNode[] = [];
  for (const [type, inward, count, ...first] of await store.entry<Neighbours>('links', product)) {
    const incoming = inward === 1;
    const placement = { parent, side: node.side, incoming, relation: wordsFor(type, incoming) };
    const drawn = first.slice(0, MOST_PER_RELATION);
    for (const other of drawn) {
      if (typeof other === 'string') {
        nodes.push(outsideNode(placement, other, 'Not in this archive', undefined));
        continue;
      }
      const [lid, vid, title, , page] = await store.row(other);
      nodes.push(productNode(placement, { page: siteRoot() + page, title, id: `${lid}::${vid}` }));
    }
    const list = `${node.href}#${type === MEMBERSHIP ? 'members' : 'references'}`;
    if (count > drawn.length) nodes.push(countNode(placement, count, drawn.length, list));
  }
  return nodes;
}
