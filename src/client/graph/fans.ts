import { countNode, GraphBuilder, type Graph, type GraphNode } from '../../graph/model.ts';

/** The neighbours of one node by one relation. */
export interface Fan {
  /** How an edge reads, from the one that refers to the one referred to. */
  label: string;
  isIncoming: boolean;
  count: number;
  first: GraphNode[];
  /** The address of the list of them all. */
  all: string;
}

const ROWS_PER_SIDE = 14;
const MOST_PER_RELATION = 8;
const SHOWN_OF_A_CROWD = 3;

/** Shares a side's rows among its relations. */
function rowsPerFan(fans: Fan[]): number {
  const rows = (most: number): number =>
    fans.reduce((sum, { count }) => sum + Math.min(count, most), 0);
  let most = MOST_PER_RELATION;
  while (most > 2 && rows(most) > ROWS_PER_SIDE) most--;
  return most;
}

/** A crowd is folded into a counted node, bar its first few and those that are drawn anyway. */
function addFan(builder: GraphBuilder, id: string, fan: Fan, most: number): void {
  const { label, isIncoming, count, first, all } = fan;
  const shown = count <= most ? count : Math.min(most - 1, SHOWN_OF_A_CROWD);
  const nodes = first.filter((node, at) => at < shown || builder.has(node.id));
  if (nodes.length < count)
    nodes.push(countNode(`${id} ${isIncoming} ${label} ${all}`, count, nodes.length, all));
  for (const node of nodes) {
    builder.add(node);
    if (isIncoming) builder.link(node.id, id, label);
    else builder.link(id, node.id, label);
  }
}

/** The graph of a centre and of each node that has been opened and can be reached, by their ids. */
export function graphOf(centre: GraphNode, opened: Map<string, Fan[]>): Graph {
  const builder = new GraphBuilder();
  builder.add(centre);
  // The list grows while it is walked.
  for (const { id } of builder.graph.nodes) {
    for (const isIncoming of [true, false]) {
      const fans = opened.get(id)?.filter((fan) => fan.isIncoming === isIncoming) ?? [];
      const most = rowsPerFan(fans);
      for (const fan of fans) addFan(builder, id, fan, most);
    }
  }
  return builder.graph;
}

/** The edges of one relation, with the nodes at their ends and the edges that lead there from the centre. */
export function onlyRelation({ nodes, edges }: Graph, label: string): Graph {
  const kept = new Set(edges.filter((edge) => edge.label === label));
  // A node was added by its first edge, whose other end stands before it.
  for (const { from, to } of kept) {
    const nearer = Math.min(from, to);
    const arrival = nearer > 0 && edges.find((edge) => edge.from === nearer || edge.to === nearer);
    if (arrival) kept.add(arrival);
  }
  const places = [...new Set([0, ...[...kept].flatMap(({ from, to }) => [from, to])])];
  return {
    nodes: places.map((at) => nodes[at] as GraphNode),
    edges: [...kept].map((edge) => ({
      ...edge,
      from: places.indexOf(edge.from),
      to: places.indexOf(edge.to),
    })),
  };
}
