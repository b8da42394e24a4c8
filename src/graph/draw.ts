import { escapeText, html, type Content, type Markup } from '../markup/html.ts';
import { layOut, NODE, type Point } from './layout.ts';
import { namesOf, type Graph, type GraphNode } from './model.ts';
import { balancedLines, cutEnd, textWidth, twoLines } from './text.ts';

const PADDING = 9;
const FONT = { caption: 11, title: 12, label: 11 };
const LABEL_LINE = 16;
/** In ems. A longer label takes two lines. */
const LABEL_ROOM = 8;
/** A graph up to this wide shrinks to fit its column. A wider one scrolls. */
const WIDEST_SHRUNK = 1100;

const roomFor = (fontSize: number): number => (NODE.width - 2 * PADDING) / fontSize;

/** The entity keeps a page's string at one byte a character, which halves the cost of writing it. */
const written = (text: string): Markup => ({ markup: escapeText(text).replace('…', '&#8230;') });

function box({ id, kind, caption, title, href }: GraphNode, name: string, { x, y }: Point): Markup {
  const lines = twoLines(name, roomFor(FONT.title));
  const top = lines.length > 1 ? 34 : 39;
  const face = [
    html`<title>${title}</title><rect width="${NODE.width}" height="${NODE.height}" rx="6"/>`,
    html`<text x="${PADDING}" y="17">${written(cutEnd(caption, roomFor(FONT.caption)))}</text>`,
    lines.map(
      (line, at) => html`<text x="${PADDING}" y="${top + 15 * at}">${written(line)}</text>`,
    ),
  ];
  const linked = href ? html`<a href="${href}">${face}</a>` : face;
  return html`<g class="node ${kind}" transform="translate(${x} ${y})" data-id="${id}">${linked}</g>`;
}

/** The first line stands above the edge, and the second below it. */
function label(lines: string[], { x, y }: Point): Content {
  const top = y - 4;
  return lines.map(
    (line, at) => html`<text x="${x}" y="${top + at * LABEL_LINE}">${written(line)}</text>`,
  );
}

/** Draws a graph as SVG, flowing from left to right. */
export function drawGraph({ nodes, edges }: Graph, name: string): Markup {
  const labels = edges.map((edge) => balancedLines(edge.label, LABEL_ROOM));
  const sized = edges.map(({ from, to }, at) => {
    const lines = labels[at] ?? [];
    const width = Math.ceil(Math.max(...lines.map(textWidth)) * FONT.label);
    return { from, to, width, height: (lines.length + 0.5) * LABEL_LINE };
  });
  const { width, height, corners, routes } = layOut(nodes.length, sized);
  const names = namesOf(nodes);
  const content = [
    html`<g class="edges">${routes.map(({ path }) => html`<path d="${path}"/>`)}`,
    html`${routes.map((route, at) => label(labels[at] ?? [], route.label))}</g>`,
    nodes.map((node, at) => box(node, names[at] ?? '', corners[at] as Point)),
  ];
  const size = html`width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  const shrinks = width <= WIDEST_SHRUNK && html` class="shrinks"`;
  return html`<svg role="group" aria-label="${name}" ${size}${shrinks}>${content}</svg>`;
}
