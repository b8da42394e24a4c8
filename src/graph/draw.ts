import { html, type Content, type Markup } from '../markup/html.ts';
import type { GraphNode } from './model.ts';

export const NODE = { width: 244, height: 72 };
const GAP = { x: 56, y: 8 };
const MARGIN = 16;
const PADDING = 10;

interface Point {
  x: number;
  y: number;
}

/** A tree on each side of the centre. Every leaf has a row of its own, so nothing overlaps. */
export function layOut(nodes: GraphNode[]): { points: Point[]; width: number; height: number } {
  const childrenOf: number[][] = nodes.map(() => []);
  nodes.forEach(({ parent }, i) => childrenOf[parent]?.push(i));
  const cells = nodes.map(() => ({ column: 0, row: 0 }));
  const rows = { [-1]: 0, 0: 1, 1: 0 } as Record<number, number>;
  const place = (i: number, depth: number): number => {
    const side = nodes[i]?.side ?? 1;
    const below = (childrenOf[i] ?? []).map((next) => place(next, depth + 1));
    const row = below.length > 0 ? ((below[0] ?? 0) + (below.at(-1) ?? 0)) / 2 : (rows[side] ?? 0);
    if (below.length === 0) rows[side] = row + 1;
    cells[i] = { column: side * depth, row };
    return row;
  };
  for (const i of childrenOf[0] ?? []) place(i, 1);

  const tallest = Math.max(...Object.values(rows));
  const first = cells.reduce((least, { column }) => Math.min(least, column), 0);
  const last = cells.reduce((most, { column }) => Math.max(most, column), 0);
  const points = cells.map(({ column, row }, i) => ({
    x: MARGIN + (column - first) * (NODE.width + GAP.x),
    y: Math.round(
      MARGIN + (row + (tallest - (rows[nodes[i]?.side ?? 0] ?? 0)) / 2) * (NODE.height + GAP.y),
    ),
  }));
  return {
    points,
    width: 2 * MARGIN + (last - first + 1) * (NODE.width + GAP.x) - GAP.x,
    height: 2 * MARGIN + tallest * (NODE.height + GAP.y) - GAP.y,
  };
}

/** In ems, for the widest of the common system fonts. */
function latinWidth(character: string): number {
  if ('mwMW@%'.includes(character)) return 1;
  if (" .,:;'iljftrI()-/".includes(character)) return 0.41;
  return character >= 'A' && character <= 'Z' ? 0.76 : 0.64;
}

const WIDTHS = Array.from({ length: 0x300 }, (_, code) => latinWidth(String.fromCharCode(code)));
const characterWidth = (code: number): number => WIDTHS[code] ?? 1.1;

/** How many characters fit a node's width, from the start of a text or from its end. */
function fitting(text: string, fontSize: number, fromEnd = false): number {
  let room = (NODE.width - 2 * PADDING) / fontSize;
  for (let taken = 0; taken < text.length; taken++) {
    room -= characterWidth(text.charCodeAt(fromEnd ? text.length - 1 - taken : taken));
    if (room < 0) return taken;
  }
  return text.length;
}

/**
 * Cuts a text at its end or, for identifiers that differ last, at its start. The entity keeps a
 * page's string at one byte a character, which halves the cost of writing it.
 */
function fit(text: string, fontSize: number, keepEnd = false): Content {
  const length = fitting(text, fontSize, keepEnd);
  if (length === text.length) return text;
  return keepEnd
    ? html`&#8230;${text.slice(2 - length)}`
    : html`${text.slice(0, length - 2).replace(/[\s\ud800-\udbff]$/, '')}&#8230;`;
}

/** A title on two lines, broken after a word or an underscore where there is one. */
function twoLines(title: string): [string, Content] {
  const length = fitting(title, 13);
  if (length === title.length) return [title, ''];
  const end = Math.max(title.lastIndexOf(' ', length), title.lastIndexOf('_', length - 1)) + 1;
  const at = end > length / 2 ? end : length;
  return [title.slice(0, at), fit(title.slice(at).trimStart(), 13)];
}

function edge(parent: Point, own: Point, { side, incoming }: GraphNode): Markup {
  const ends = [
    { x: parent.x + (side > 0 ? NODE.width : 0), y: parent.y + NODE.height / 2 },
    { x: own.x + (side > 0 ? 0 : NODE.width), y: own.y + NODE.height / 2 },
  ];
  const [from, to] = (incoming ? ends.reverse() : ends) as [Point, Point];
  const middle = (from.x + to.x) / 2;
  const back = to.x > from.x ? -6 : 6;
  return html`<path d="M${from.x} ${from.y}C${middle} ${from.y} ${middle} ${to.y} ${to.x} ${to.y}m${back} -4l${-back} 4l${back} 4"/>`;
}

function box(node: GraphNode, { x, y }: Point): Markup {
  const { kind, relation, title, detail, href, id } = node;
  // What the browser needs, beside the title, to draw the graph again.
  const at = [node.parent, node.side, Number(node.incoming), ...(node.alsoFrom ?? [])].join(' ');
  const [first, second] = twoLines(title);
  const face = html`<title>${relation}\n${title}\n${detail}</title><rect width="${NODE.width}" height="${NODE.height}" rx="6"/><text x="${PADDING}" y="16">${fit(relation, 11)}</text><text x="${PADDING}" y="${second ? 32 : 40}" class="name">${first}</text>${second && html`<text x="${PADDING}" y="48" class="name">${second}</text>`}<text x="${PADDING}" y="64">${fit(detail, 11, true)}</text>`;
  return html`<g class="node ${kind}" transform="translate(${x} ${y})" data-at="${at}"${id && html` data-id="${id}"`}>${href ? html`<a href="${href}">${face}</a>` : face}</g>`;
}

/** Draws nodes as SVG. The first is the centre. */
export function drawGraph(nodes: GraphNode[], label: string): Markup {
  const { points, width, height } = layOut(nodes);
  const edges = nodes.map((node, i) =>
    [node.parent, ...(node.alsoFrom ?? [])].map((parent) => {
      const [from, to] = [points[parent], points[i]];
      return from && to && edge(from, to, node);
    }),
  );
  const boxes = nodes.map((node, i) => box(node, points[i] as Point));
  return html`<svg role="group" aria-label="${label}" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"><g class="edges">${edges}</g>${boxes}</svg>`;
}
