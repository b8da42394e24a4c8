import { drawGraph, NODE } from '../../graph/draw.ts';
import type { GraphNode } from '../../graph/model.ts';
import { html } from '../../markup/html.ts';
import { neighboursOf, readNodes } from './graph-nodes.ts';

/** Lets a reader expand the nodes of a graph and filter it by relation. */
export class GraphExplorer {
  private readonly figure: HTMLElement;
  private readonly frame: HTMLElement;
  private readonly nodes: GraphNode[];
  private readonly filter = document.createElement('select');
  private readonly status = document.createElement('span');
  private readonly loaded = new Set<number>();
  private readonly open = new Set([0]);
  /** The places in `nodes` of those that are drawn. */
  private shown: number[];

  constructor(figure: HTMLElement) {
    this.figure = figure;
    this.frame = figure.querySelector('.scroll') as HTMLElement;
    this.nodes = readNodes(this.frame);
    this.shown = [...this.nodes.keys()];
  }

  start(): void {
    const centre = this.frame.querySelector('.centre')?.getBoundingClientRect();
    const frame = this.frame.getBoundingClientRect();
    if (centre) this.frame.scrollLeft = centre.x + centre.width / 2 - frame.x - frame.width / 2;
    if (!('expandable' in this.figure.dataset)) return;

    const controls = document.createElement('div');
    controls.className = 'actions';
    controls.append(this.filter, this.status);
    this.frame.before(controls);
    this.filter.setAttribute('aria-label', 'Relation to show');
    this.filter.addEventListener('change', () => this.draw());
    this.status.setAttribute('role', 'status');
    this.status.className = 'muted';
    this.status.textContent = '+ shows the neighbours of a node.';
    const activate = (event: Event): void => {
      const at = (event.target as Element).closest<SVGElement>('.expand')?.dataset.node;
      if (!at) return;
      event.preventDefault();
      void this.toggle(Number(at));
    };
    this.frame.addEventListener('click', activate);
    this.frame.addEventListener(
      'keydown',
      (event) => /^(Enter| )$/.test(event.key) && activate(event),
    );
    this.listRelations();
    this.addButtons();
  }

  private listRelations(): void {
    const { value } = this.filter;
    const relations = new Set(this.nodes.slice(1).map(({ relation }) => relation));
    const options = [...relations].map((relation) => new Option(relation));
    this.filter.replaceChildren(new Option('All relations', ''), ...options);
    this.filter.value = value;
  }

  private addButtons(): void {
    this.frame.querySelectorAll('.node').forEach((element, i) => {
      const at = this.shown[i] ?? 0;
      const { kind, title, side } = this.nodes[at] as GraphNode;
      if (kind !== 'product') return;
      const isOpen = this.open.has(at);
      const x = side < 0 ? -13 : NODE.width + 13;
      element.insertAdjacentHTML(
        'beforeend',
        html`<g class="expand" role="button" tabindex="0" data-node="${at}" aria-expanded="${String(isOpen)}" aria-label="Neighbours of ${title}" transform="translate(${x} ${NODE.height / 2})"><circle r="12"/><path d="M-5 0H5${isOpen ? '' : 'M0-5V5'}"/></g>`
          .markup,
      );
    });
  }

  private async toggle(at: number): Promise<void> {
    const node = this.nodes[at] as GraphNode;
    if (!this.open.delete(at)) this.open.add(at);
    if (!this.loaded.has(at)) {
      this.loaded.add(at);
      try {
        const cameFrom = this.nodes[node.parent]?.id;
        const added = (await neighboursOf(node, at)).filter(({ id }) => id !== cameFrom);
        this.nodes.push(...added);
        this.status.textContent = added.length > 0 ? '' : `${node.title} has no other neighbours.`;
      } catch (error) {
        this.loaded.delete(at);
        this.status.textContent = `The node cannot be expanded: ${(error as Error).message}.`;
      }
      this.listRelations();
    }
    this.draw();
    const button = this.frame.querySelector<SVGElement>(`[data-node="${at}"]`);
    button?.focus({ preventScroll: true });
    button?.scrollIntoView({ block: 'nearest', inline: 'center' });
  }

  /** The nodes of the chosen relation, and those on the way to them. */
  private draw(): void {
    const wanted = new Set([0]);
    this.nodes.forEach(({ relation }, at) => {
      if (this.filter.value && relation !== this.filter.value) return;
      const way: number[] = [];
      for (let step = at; step > 0; step = this.nodes[step]?.parent ?? 0) way.push(step);
      if (way.slice(1).every((step) => this.open.has(step)))
        way.forEach((step) => wanted.add(step));
    });
    this.shown = [...wanted].sort((a, b) => a - b);
    const nodes = this.shown.map((at) => {
      const node = this.nodes[at] as GraphNode;
      return { ...node, parent: this.shown.indexOf(node.parent) };
    });
    const name = this.figure.querySelector('figcaption')?.textContent ?? '';
    this.frame.innerHTML = drawGraph(nodes, name).markup;
    this.addButtons();
  }
}
