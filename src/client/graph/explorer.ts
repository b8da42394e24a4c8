import { drawGraph } from '../../graph/draw.ts';
import { NODE } from '../../graph/layout.ts';
import { statementsOf, type Graph, type GraphNode } from '../../graph/model.ts';
import { html } from '../../markup/html.ts';
import { create } from '../create.ts';
import { showCentre } from '../site/graphs.ts';
import { graphOf, onlyRelation, type Fan } from './fans.ts';
import { centreOnPage, fansOnPage, loadFans } from './neighbours.ts';

const NAME = 'Neighbourhood';

function expandButton({ title }: GraphNode, isOpen: boolean): string {
  const state = html`aria-expanded="${String(isOpen)}" aria-label="Neighbours of ${title}"`;
  const face = html`<circle r="12"/><path d="M-5 0H5${isOpen ? '' : 'M0-5V5'}"/>`;
  const place = `translate(${NODE.width - 6} 8)`;
  return html`<g class="expand" role="button" tabindex="0" ${state} transform="${place}">${face}</g>`
    .markup;
}

/** Draws what a product refers to and what refers to it. A reader can expand nodes and keep one relation. */
export class GraphExplorer {
  private readonly figure: HTMLElement;
  private readonly frame = create('div', { className: 'scroll', tabIndex: 0 });
  private readonly filter = create('select');
  private readonly status = create(
    'span',
    { className: 'muted' },
    '+ shows the neighbours of a node.',
  );
  private readonly text = create('ul');
  private readonly centre = centreOnPage();
  /** The neighbours of each node that is open, by its id. */
  private readonly opened = new Map<string, Fan[]>([[this.centre.id, fansOnPage()]]);
  private shown: Graph = { nodes: [], edges: [] };

  constructor(figure: HTMLElement) {
    this.figure = figure;
  }

  start(): void {
    const { frame, filter, status } = this;
    filter.setAttribute('aria-label', 'Relation to show');
    filter.addEventListener('change', () => this.draw());
    status.setAttribute('role', 'status');
    const activate = (event: Event): void => {
      const id = (event.target as Element).closest('.expand')?.closest<SVGElement>('.node')
        ?.dataset.id;
      const node = this.shown.nodes.find((one) => one.id === id);
      if (!node) return;
      event.preventDefault();
      void this.toggle(node);
    };
    frame.addEventListener('click', activate);
    frame.addEventListener('keydown', (event) => /^(Enter| )$/.test(event.key) && activate(event));
    this.figure.replaceChildren(
      create('div', { className: 'actions' }, filter, status),
      frame,
      create('details', {}, create('summary', {}, 'As text'), this.text),
    );
    this.draw();
    showCentre(frame);
  }

  private async toggle(node: GraphNode): Promise<void> {
    const before = this.shown.edges.length;
    this.status.textContent = '';
    try {
      if (!this.opened.delete(node.id)) this.opened.set(node.id, await loadFans(node));
    } catch (error) {
      this.status.textContent = `The node cannot be expanded: ${(error as Error).message}.`;
    }
    this.draw();
    if (this.opened.has(node.id) && this.shown.edges.length === before)
      this.status.textContent = `${node.title} has no other neighbours to show.`;
    const at = this.shown.nodes.findIndex(({ id }) => id === node.id);
    const button = this.frame.querySelectorAll('.node')[at]?.querySelector<SVGElement>('.expand');
    button?.focus({ preventScroll: true });
    button?.scrollIntoView({ block: 'nearest', inline: 'center' });
  }

  private draw(): void {
    const { filter, frame } = this;
    const whole = graphOf(this.centre, this.opened);
    const labels = [...new Set(whole.edges.map(({ label }) => label))];
    const chosen = labels.includes(filter.value) ? filter.value : '';
    filter.replaceChildren(
      new Option('All relations', ''),
      ...labels.map((label) => new Option(label)),
    );
    filter.value = chosen;

    this.shown = chosen ? onlyRelation(whole, chosen) : whole;
    frame.innerHTML = drawGraph(this.shown, NAME).markup;
    frame.querySelectorAll('.node').forEach((element, at) => {
      const node = this.shown.nodes[at];
      if (node?.kind === 'product')
        element.insertAdjacentHTML('beforeend', expandButton(node, this.opened.has(node.id)));
    });
    this.text.replaceChildren(
      ...statementsOf(this.shown).map((statement) => create('li', {}, statement)),
    );
  }
}
