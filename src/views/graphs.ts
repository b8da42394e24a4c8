import { drawGraph } from '../graph/draw.ts';
import {
  centreNode,
  countNode,
  outsideNode,
  productNode,
  type GraphNode,
  type Placement,
} from '../graph/model.ts';
import type { ProductInput } from '../plan/inputs.ts';
import { describeClass } from '../vocabulary/product-classes.ts';
import { relationWords } from '../vocabulary/relations.ts';
import type { Identifiers } from './identifiers.ts';
import type { Page } from './page.ts';
import type { WrittenReference } from './references.ts';
import { section, type Block, type Section } from './view.ts';

const ROWS_PER_SIDE = 16;
const MOST_PER_RELATION = 8;

/** The neighbours of one relation. */
interface Fan {
  placement: Placement;
  count: number;
  all: string;
  nodes(most: number): GraphNode[];
}

/** Shares a side's rows among its relations, and gives a counted node for what is left out. */
function drawFans(fans: Fan[]): GraphNode[] {
  const rows = (most: number): number =>
    fans.reduce((sum, { count }) => sum + Math.min(count, most), 0);
  let most = MOST_PER_RELATION;
  while (most > 2 && rows(most) > ROWS_PER_SIDE) most--;
  return fans.flatMap(({ placement, count, all, nodes }) => {
    if (count <= most) return nodes(count);
    const drawn = nodes(Math.min(most - 1, 3));
    return [...drawn, countNode(placement, count, drawn.length, all)];
  });
}

/** What refers to a product on the left, and what it refers to on the right. */
function neighbourhood(
  input: ProductInput,
  references: Map<string, WrittenReference[]>,
  identifiers: Identifiers,
  outsideHref: (ref: string) => string | undefined,
): GraphNode[] {
  const lists = new Map(input.referenceLists);
  const left = (relation: string): Placement => ({ parent: 0, side: -1, incoming: true, relation });
  const incoming = input.referrers.map(({ type, count, first, more }): Fan => {
    const placement = left(relationWords(type).reverse);
    const nodes: Fan['nodes'] = (most) =>
      first.slice(0, most).map((link) => productNode(placement, link));
    return { placement, count, all: more ?? '#references', nodes };
  });
  const outgoing = [...references].map(([type, all]): Fan => {
    const relation = relationWords(type).forward;
    const placement: Placement = { parent: 0, side: 1, incoming: false, relation };
    const nodes: Fan['nodes'] = (most) =>
      all.slice(0, most).map(({ ref }) => {
        const target = identifiers.target(ref);
        if (target) return productNode(placement, target);
        const detail = identifiers.isOutside(ref)
          ? 'Outside this archive'
          : 'Absent from this copy';
        return outsideNode(placement, ref, detail, outsideHref(ref));
      });
    return { placement, count: all.length, all: lists.get(type) ?? '#references', nodes };
  });
  if (incoming.length + outgoing.length === 0) return [];
  const home = input.claim === 'listed' ? input.crumbs.slice(-1) : [];
  return [
    centreNode(describeClass(input.self.class).name, input.self),
    ...home.map((link) => productNode(left('Member of'), link)),
    ...drawFans(incoming),
    ...drawFans(outgoing),
  ];
}

export function graphBlock(
  page: Page,
  name: string,
  nodes: GraphNode[],
  expandable: boolean,
): Block | undefined {
  if (nodes.length < 2) return undefined;
  const placed = nodes.map((node) => ({ ...node, href: node.href && page.href(node.href) }));
  return { type: 'graph', name, svg: drawGraph(placed, name), expandable };
}

export function graphsSection(
  page: Page,
  input: ProductInput,
  references: Map<string, WrittenReference[]>,
  identifiers: Identifiers,
): Section | undefined {
  const around = neighbourhood(input, references, identifiers, (ref) => identifiers.href(ref));
  return section('graph', 'Graph', [
    graphBlock(page, 'Collections and their references', input.container?.graph ?? [], false),
    graphBlock(page, 'Lineage, from sources to derived products', input.lineage, false),
    graphBlock(page, 'Neighbourhood', around, true),
  ]);
}
