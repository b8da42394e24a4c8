import { Graph as DagreGraph, layout } from '@dagrejs/dagre';

export const NODE = { width: 180, height: 58 };

export interface Point {
  x: number;
  y: number;
}

/** An edge, with the room that its label takes. */
export interface SizedEdge {
  from: number;
  to: number;
  width: number;
  height: number;
}

export interface Layout {
  width: number;
  height: number;
  /** The top left corner of each node. */
  corners: Point[];
  /** For each edge, its line and arrowhead as SVG path data, and the middle of its label. */
  routes: { path: string; label: Point }[];
}

const MARGIN = 14;
const ARROW = 6;
/** An edge that runs against the flow meets its nodes this far below the others. */
const RETURN_OFFSET = 14;
const LAYOUTS_KEPT = 500;

const rounded = ({ x = 0, y = 0 }: Partial<Point>): Point => ({
  x: Math.round(x),
  y: Math.round(y),
});

/** A curve from the side of one node to the side of another, level at each of its bends. */
function pathBetween(from: Point, bends: Point[], to: Point): string {
  const isForward = to.x > from.x;
  const y = NODE.height / 2 + (isForward ? 0 : RETURN_OFFSET);
  let last = { x: from.x + (isForward ? NODE.width : 0), y: from.y + y };
  let path = `M${last.x} ${last.y}`;
  const back = isForward ? -ARROW : ARROW;
  const tip = { x: to.x + (isForward ? 0 : NODE.width), y: to.y + y };
  for (const next of [...bends, { x: tip.x + back, y: tip.y }, tip]) {
    const middle = Math.round((last.x + next.x) / 2);
    path +=
      next.y === last.y
        ? `H${next.x}`
        : `C${middle} ${last.y} ${middle} ${next.y} ${next.x} ${next.y}`;
    last = next;
  }
  return `${path}m${back} -4l${-back} 4l${back} 4`;
}

function runDagre(nodeCount: number, edges: SizedEdge[]): Layout {
  const graph = new DagreGraph({ multigraph: true });
  graph.setGraph({
    rankdir: 'LR',
    nodesep: 10,
    edgesep: 8,
    ranksep: 44,
    marginx: MARGIN,
    marginy: MARGIN,
  });
  for (let at = 0; at < nodeCount; at++) graph.setNode(`${at}`, { ...NODE });
  edges.forEach(({ from, to, width, height }, at) =>
    graph.setEdge(`${from}`, `${to}`, { width, height, labelpos: 'c' }, `${at}`),
  );
  layout(graph);
  const corners = Array.from({ length: nodeCount }, (_, at) => {
    const { x, y } = rounded(graph.node(`${at}`));
    return { x: x - NODE.width / 2, y: y - NODE.height / 2 };
  });
  const routes = edges.map(({ from, to, width }, at) => {
    const placed = graph.edge(`${from}`, `${to}`, `${at}`) as Partial<Point> & { points: Point[] };
    const [start, end, label] = [corners[from] as Point, corners[to] as Point, rounded(placed)];
    // The line runs level under the whole of its label, and past any column of nodes.
    const bends = placed.points
      .slice(1, -1)
      .map(rounded)
      .flatMap(({ x, y }) => {
        const passesNodes = corners.some((corner) => corner.x + NODE.width / 2 === x);
        const level = x === label.x ? width : passesNodes ? NODE.width : 0;
        const half = Math.sign(end.x - start.x) * Math.round(level / 2);
        return half
          ? [
              { x: x - half, y },
              { x: x + half, y },
            ]
          : { x, y };
      });
    return { path: pathBetween(start, bends, end), label };
  });
  const { x: width, y: height } = rounded({ x: graph.graph().width, y: graph.graph().height });
  return { width, height, corners, routes };
}

const layouts = new Map<string, Layout>();

/**
 * Places a graph from left to right. All nodes are of one size, so the thousands of products whose
 * graphs have one shape share one run of dagre, which takes longer than the rest of a page.
 */
export function layOut(nodeCount: number, edges: SizedEdge[]): Layout {
  const shape = `${nodeCount} ${edges.map(({ from, to, width, height }) => [from, to, width, height]).join(' ')}`;
  const known = layouts.get(shape) ?? runDagre(nodeCount, edges);
  if (layouts.size >= LAYOUTS_KEPT) layouts.clear();
  layouts.set(shape, known);
  return known;
}
