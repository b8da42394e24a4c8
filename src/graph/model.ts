import { formatCount } from '../markup/quantities.ts';
import { lastField, parseIdentifier } from '../pds4/identifiers.ts';

export interface GraphNode {
  /** A product's LIDVID, or the identifier as written if it is not here. No two nodes share one. */
  id: string;
  kind: 'centre' | 'product' | 'outside' | 'count';
  /** A few words above the title, such as a processing level. */
  caption: string;
  title: string;
  href: string | undefined;
}

/** Its ends are places in the graph's nodes, and it reads "from, label, to". */
export interface GraphEdge {
  from: number;
  to: number;
  label: string;
}

export interface Graph {
  nodes: GraphNode[];
  edges: GraphEdge[];
}

/** Gathers a graph in which a product stands once, however often it is reached. */
export class GraphBuilder {
  readonly graph: Graph = { nodes: [], edges: [] };
  private readonly places = new Map<string, number>();
  private readonly linked = new Set<string>();

  has(id: string): boolean {
    return this.places.has(id);
  }

  add(node: GraphNode): void {
    if (!this.has(node.id)) this.places.set(node.id, this.graph.nodes.push(node) - 1);
  }

  /** Does nothing unless both ends are in the graph, and differ. */
  link(fromId: string, toId: string, label: string): void {
    const [from, to] = [this.places.get(fromId), this.places.get(toId)];
    const key = `${from} ${to} ${label}`;
    if (from === undefined || to === undefined || from === to || this.linked.has(key)) return;
    this.linked.add(key);
    this.graph.edges.push({ from, to, label });
  }
}

export function productNode(
  { page, title, id }: { page: string | undefined; title: string; id: string },
  caption: string,
  isCentre = false,
): GraphNode {
  return {
    id,
    kind: isCentre ? 'centre' : 'product',
    caption,
    title,
    href: isCentre ? undefined : page,
  };
}

export function outsideNode(ref: string, caption: string, href: string | undefined): GraphNode {
  return { id: ref, kind: 'outside', caption, title: lastField(parseIdentifier(ref).lid), href };
}

/** Stands for a crowd of `total` neighbours, of which `drawn` have their own node. */
export function countNode(id: string, total: number, drawn: number, href: string): GraphNode {
  const title = `${formatCount(total - drawn)} more`;
  return { id, kind: 'count', caption: `List all ${formatCount(total)}`, title, href };
}

/** What to call each node: its title, or the end of its identifier where others have that title. */
export function namesOf(nodes: GraphNode[]): string[] {
  return nodes.map((node) => {
    const twins = nodes.filter((other) => other !== node && other.title === node.title);
    if (twins.length === 0 || node.kind === 'count') return node.title;
    const { lid, vid } = parseIdentifier(node.id);
    if (twins.every(({ id }) => parseIdentifier(id).lid === lid))
      return `${node.title}, ${vid ?? 'latest'}`;
    const isNameShared = twins.some(
      ({ id }) => lastField(parseIdentifier(id).lid) === lastField(lid),
    );
    return isNameShared ? node.id.split(':').slice(3).join(':') : lastField(lid);
  });
}

/** The edges as sentences: the graph's text equivalent. */
export function statementsOf({ nodes, edges }: Graph): string[] {
  const names = namesOf(nodes);
  return edges.map(({ from, label, to }) => `${names[from]} → ${label} → ${names[to]}`);
}
