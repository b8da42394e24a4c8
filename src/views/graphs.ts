import { drawGraph } from '../graph/draw.ts';
import { statementsOf, type Graph } from '../graph/model.ts';
import type { Markup } from '../markup/html.ts';
import type { ProductInput } from '../plan/inputs.ts';
import type { Page } from './page.ts';
import { component, fold, folded, section, type Block, type Section } from './view.ts';

export interface GraphProps {
  name: string;
  svg: Markup;
  /** Its edges as sentences. */
  statements: string[];
}

const graphBlock = component<GraphProps>('components/Graph');
/** The browser draws it from the page's references, which are its text, so it costs the build nothing. */
const neighbourhood = component<Record<string, never>>('components/Neighbourhood')({});

function drawn(
  page: Page,
  name: string,
  graph: Graph | undefined,
  isInReferences = false,
): Block | undefined {
  if (!graph) return undefined;
  const nodes = graph.nodes.map((node) => ({ ...node, href: node.href && page.href(node.href) }));
  return graphBlock({
    name,
    svg: drawGraph({ nodes, edges: graph.edges }, name),
    statements: isInReferences ? [] : statementsOf(graph),
  });
}

/** A lineage of one step each way says nothing that the references do not. */
const isOneStep = ({ nodes, edges }: Graph): boolean =>
  edges.every(({ from, to }) => nodes[from]?.kind === 'centre' || nodes[to]?.kind === 'centre');

export function graphsSection(
  page: Page,
  input: ProductInput,
  hasReferences: boolean,
): Section | undefined {
  const { container, lineage } = input;
  const flows = [
    drawn(page, 'Flow of data between collections', container?.flow),
    drawn(
      page,
      'Lineage, from sources to derived products',
      lineage,
      lineage && isOneStep(lineage),
    ),
  ];
  const between = drawn(page, 'Collections and their references', container?.crossReferences);
  if (flows.some(Boolean)) {
    return section('graph', 'Graph', [
      ...flows,
      fold('References between collections', [between]),
      hasReferences && fold('What it refers to, and what refers to it', [neighbourhood]),
    ]);
  }
  const whole = section('graph', 'Graph', [between, hasReferences && neighbourhood]);
  // A mission, an instrument or a target has little to show but how it relates to others.
  return input.self.class === 'Product_Context' ? whole : folded(whole);
}
