import { append } from '../../../collections.ts';
import { html } from '../../../markup/html.ts';
import { counted, formatCount } from '../../../markup/quantities.ts';
import { SKY } from '../../../pds4/footprints.ts';
import { readBox, type Box } from '../../engine/box.ts';
import { isBody } from '../../engine/places.ts';
import type { PlacedFootprint, Results } from '../../engine/searcher.ts';
import type { SearchState } from '../../engine/state.ts';
import { fill, find } from '../dom.ts';
import { onDrag, roundedFor, type Share } from '../drag.ts';
import type { PageControl } from '../page-control.ts';
import { boxOutline, grid, paintFootprints } from './drawing.ts';
import { extentAround, Projection, wholeBody, type Extent } from './extent.ts';

/** The footprints of what a search finds apart from its box, so that the box can be drawn anew. */
export interface Mapped {
  byBody: Map<string, PlacedFootprint[]>;
  hits: Set<number>;
}

/** A click makes a box of this share of the map's width. */
const CLICK_SIZE = 0.01;

const productCount = (footprints: PlacedFootprint[]): number =>
  new Set(footprints.map(({ product }) => product)).size;

/** The footprints on one body, on a grid where dragging a box filters. */
export class MapView {
  private readonly element: HTMLElement;
  private readonly page: PageControl;
  private readonly plot: HTMLElement;
  private readonly bodies: HTMLSelectElement;
  private readonly zoom: HTMLSelectElement;
  private readonly edges: HTMLInputElement[];
  private shown = { body: '', inside: [] as PlacedFootprint[], outside: [] as PlacedFootprint[] };
  private box: Box | undefined;
  private projection = new Projection(wholeBody(0), 1, false);

  constructor(element: HTMLElement, page: PageControl) {
    this.element = element;
    this.page = page;
    this.plot = find(element, '.map-plot');
    this.bodies = find(element, '#map-body');
    this.zoom = find(element, '#map-zoom');
    this.edges = [...element.querySelectorAll<HTMLInputElement>('.map-edges input')];
    this.bodies.addEventListener(
      'change',
      () => void page.go({ body: this.bodies.value, bbox: '' }),
    );
    this.zoom.addEventListener('change', () => this.draw());
    find(element, '.map-edges').addEventListener('change', () => {
      const typed = this.edges.map(({ value }) => value.trim());
      if (typed.every(Boolean)) void page.go({ bbox: typed.join(','), body: this.shown.body });
      else if (!typed.some(Boolean)) void page.go({ bbox: '' });
    });
    onDrag(this.plot, (from, to, stage) => {
      if (stage === 'done') void page.go({ bbox: this.dragged(from, to), body: this.shown.body });
      else this.drawOverlay(stage === 'moving' ? readBox(this.dragged(from, to)) : this.box);
    });
    new ResizeObserver(() => this.draw()).observe(this.plot);
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => this.draw());
  }

  async load(state: SearchState, results: Results): Promise<Mapped> {
    const searcher = await this.page.searcher();
    const around = state.bbox
      ? await searcher.search({ ...state, bbox: '', sort: 'relevance' })
      : results;
    const byBody = new Map<string, PlacedFootprint[]>();
    for (const one of await searcher.footprints(around.products)) append(byBody, one.target, one);
    return { byBody, hits: new Set(results.products) };
  }

  show(state: SearchState, mapped: Mapped | undefined): void {
    this.element.hidden = !mapped;
    if (!mapped) return;
    const { byBody, hits } = mapped;
    const bodies = [...byBody].sort(([, a], [, b]) => b.length - a.length);
    const named = bodies.find(([name]) => isBody(name, state.body));
    const [body, footprints] = (state.body ? named : bodies[0]) ?? [state.body, []];
    if (!byBody.has(body) && body) bodies.push([body, []]);
    const options = bodies.map(([name, own]) => {
      const text = `${name || 'Unnamed body'} (${formatCount(productCount(own))})`;
      return html`<option value="${name}"${name === body && html` selected`}>${text}</option>`;
    });
    fill(this.bodies, options);
    (this.bodies.parentElement as HTMLElement).hidden = bodies.length < 2;
    const inside = footprints.filter(({ product }) => hits.has(product));
    const outside = footprints.filter(({ product }) => !hits.has(product));
    this.shown = { body, inside, outside };
    this.showBox(state.bbox);
    this.showCaption(hits.size, bodies.length > 0);
    this.draw();
  }

  private showBox(bbox: string): void {
    this.box = bbox ? readBox(bbox) : undefined;
    const typed = bbox.split(',');
    this.edges.forEach((field, i) => (field.value = typed[i] ?? ''));
  }

  private showCaption(total: number, hasFootprints: boolean): void {
    const { body, inside } = this.shown;
    const where =
      body === SKY
        ? 'on the sky, by right ascension and declination'
        : `on ${body || 'a body that the labels do not name'}`;
    const share = `${formatCount(productCount(inside))} of ${counted(total, 'hit')} ${where}.`;
    find(this.element, 'figcaption').textContent = hasFootprints
      ? `${share} Drag a box to filter, or type its edges in degrees east and north.`
      : 'None of these hits has a footprint or a position in its label.';
    for (const part of this.element.querySelectorAll<HTMLElement>('figure > :not(figcaption)')) {
      part.hidden = !hasFootprints;
    }
    this.plot.ariaLabel = `Map: ${share}`;
  }

  /** As `bbox` writes it. */
  private dragged(from: Share, to: Share): string {
    const { projection } = this;
    const reach =
      Math.abs(from.x - to.x) + Math.abs(from.y - to.y) < CLICK_SIZE ? CLICK_SIZE / 2 : 0;
    const span = (a: number, b: number, more: number): number[] => [
      Math.max(0, Math.min(a, b) - more),
      Math.min(1, Math.max(a, b) + more),
    ];
    const longitudes = span(from.x, to.x, reach).map((x) => projection.longitudeAt(x));
    const [north = 0, south = 0] = span(from.y, to.y, 2 * reach).map((y) =>
      projection.latitudeAt(y),
    );
    const [west, east] = [Math.min(...longitudes), Math.max(...longitudes)];
    const turn = east > 360 ? -360 : 0;
    const edges = [west + turn, Math.max(-90, south), east + turn, Math.min(90, north)];
    return edges.map((edge) => roundedFor(edge, projection.degrees)).join(',');
  }

  private extent(): Extent {
    const { inside, outside } = this.shown;
    const choice = this.zoom.value;
    if (choice === 'box' && this.box) return extentAround([this.box]);
    if (choice === '0' || choice === '-180') return wholeBody(Number(choice));
    return extentAround(inside.concat(outside));
  }

  private draw(): void {
    const width = this.plot.clientWidth;
    const canvas = find<HTMLCanvasElement>(this.plot, 'canvas');
    const context = width > 0 && canvas.getContext('2d');
    if (!context) return;
    this.projection = new Projection(this.extent(), width, this.shown.body === SKY);
    canvas.width = width * devicePixelRatio;
    canvas.height = canvas.width / 2;
    context.scale(devicePixelRatio, devicePixelRatio);
    // The style sheet gives the plot the colour of other footprints, and the canvas that of hits.
    const [other = '', hit = ''] = [this.plot, canvas].map((one) => getComputedStyle(one).color);
    paintFootprints(context, this.shown.outside, this.projection, other, 0.5);
    paintFootprints(context, this.shown.inside, this.projection, hit, 1);
    this.drawOverlay(this.box);
  }

  private drawOverlay(box: Box | undefined): void {
    const { projection } = this;
    const content = [grid(projection), box && boxOutline(box, projection)];
    const svg = html`<svg viewBox="0 0 ${projection.width} ${projection.height}">${content}</svg>`;
    fill(find(this.plot, '.map-overlay'), svg);
  }
}
