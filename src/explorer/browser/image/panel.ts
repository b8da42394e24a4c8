import type { ArrayLayout } from '../../../data/array-layout.ts';
import { html } from '../../../markup/html.ts';
import { formatCount } from '../../../markup/quantities.ts';
import { formatValue } from '../../../previews/format-value.ts';
import { fill, find } from '../../../search/browser/dom.ts';
import { control, onRestyle, ZOOM_BUTTONS } from '../controls.ts';
import type { Exploration } from '../exploration.ts';
import { navigateByKeys, navigateByPointer, type Navigable } from '../navigation.ts';
import type { Colouring } from './colours.ts';
import { Inspector } from './inspector.ts';
import { Layers } from './layers.ts';
import { drawScene, type Layer } from './picture.ts';
import { listenToPixels } from './pixel-input.ts';
import { addPlaneTools } from './plane-tools.ts';
import { axisName, Slice } from './slice.ts';
import { extremesOf, StretchTools } from './stretch-tools.ts';
import { ViewAxis, Viewport } from './viewport.ts';

/** A longer strip starts out of proportion, or it would be a hairline. */
const MOST_ELONGATED = 30;

const MARKUP = html`<div class="tools">
    ${ZOOM_BUTTONS}
    <label><input name="to-scale" type="checkbox"> To scale</label>
    <span class="planes flow"></span>
    <span class="stretch flow"></span>
  </div>
  <div class="stage">
    <div class="picture">
      <canvas tabindex="0" role="application" aria-label="Picture. Arrows choose a pixel, with Shift they draw a profile, plus and minus zoom, and 0 shows all."></canvas>
    </div>
    <p class="readout" role="status" tabindex="0"></p>
    <p class="coverage"></p>
    <div class="side"></div>
  </div>`;

const isSampled = ({ request }: Layer): boolean => request.across.step * request.down.step > 1;

class ImagePanel implements Navigable {
  private readonly panel: HTMLElement;
  private readonly layout: ArrayLayout;
  private readonly canvas: HTMLCanvasElement;
  private readonly slice: Slice;
  private readonly viewport: Viewport;
  private readonly layers: Layers;
  private readonly stretch: StretchTools;
  private readonly inspector: Inspector;
  private colouring: Colouring | undefined;
  private coloured: Layer | undefined;
  private isInspecting = false;

  constructor(panel: HTMLElement, layout: ArrayLayout, exploration: Exploration) {
    fill(panel, MARKUP);
    this.panel = panel;
    this.layout = layout;
    this.canvas = find(panel, '.picture canvas');
    this.slice = new Slice(exploration.label, layout);
    const { across, down, rightToLeft, bottomToTop } = this.slice.view;
    this.viewport = new Viewport(
      new ViewAxis(across, rightToLeft),
      new ViewAxis(down, bottomToTop),
    );
    const ratio = across.elements / down.elements;
    this.viewport.toScale = Math.max(ratio, 1 / ratio) <= MOST_ELONGATED;
    this.layers = new Layers(this.viewport, exploration.newJob, () => this.receive());
    this.stretch = new StretchTools(find(panel, '.stretch'), this.slice);
    this.inspector = new Inspector(panel, this.slice, layout, exploration);
  }

  start({ signal, newJob }: Exploration): void {
    const { panel, canvas, slice, viewport, stretch, inspector } = this;
    const describePlanes = addPlaneTools(find(panel, '.planes'), slice, (axis) => {
      if (axis === slice.colours?.axis) stretch.leaveColour();
      this.showPlanes();
    });
    stretch.onChange = () =>
      stretch.wantsColour === slice.inColour ? this.recolour() : this.showPlanes();
    inspector.onType = (pixel) => viewport.centreOn(pixel);
    inspector.onChoose = () => {
      viewport.across.reveal(inspector.chosen.x);
      viewport.down.reveal(inspector.chosen.y);
      this.moved();
    };
    const toScale = control(panel, 'to-scale');
    toScale.checked = viewport.toScale;
    toScale.onchange = () => {
      viewport.toScale = toScale.checked;
      this.fit();
    };
    listenToPixels(canvas, viewport, inspector);
    navigateByPointer(canvas, this, ({ shiftKey }) => !shiftKey && !inspector.drawsLines);
    navigateByKeys(canvas, this, panel);
    onRestyle(canvas, signal, () => {
      viewport.resize(canvas.clientWidth, canvas.clientHeight);
      this.moved();
    });
    this.showPlanes();
    void newJob().run('Reading the axes', async (ask) => {
      for (const [number, axis] of this.layout.axes.entries()) {
        const values = await ask('axisValues', number);
        if (values) slice.axisValues.set(axis, values);
      }
      describePlanes();
      if (this.isInspecting && slice.axisValues.size > 0) inspector.refresh();
    });
  }

  zoom(factor: number, x: number, y: number): void {
    this.viewport.zoom(factor, x, y);
    this.moved();
  }

  pan(across: number, down: number): void {
    this.viewport.pan(across, down);
    this.moved();
  }

  fit(): void {
    this.viewport.fit();
    this.moved();
  }

  private moved(): void {
    this.layers.viewMoved();
    this.draw();
  }

  private showPlanes(): void {
    this.slice.inColour = this.stretch.wantsColour;
    this.isInspecting = false;
    this.layers.showPlanes(this.slice.planes);
  }

  private receive(): void {
    if (this.coloured !== this.layers.overview || this.stretch.followsView) this.recolour();
    else this.draw();
    // The plots wait for the first picture, so that their reads do not hold it up.
    if (this.isInspecting || !this.layers.overview) return;
    this.isInspecting = true;
    this.inspector.refresh();
  }

  private recolour(): void {
    const { overview, detail } = this.layers;
    if (!overview) return;
    const inView = (): Float64Array[] => (detail ?? overview).within(this.viewport);
    this.colouring = this.stretch.colouringOf(
      this.stretch.followsView ? inView() : overview.planes,
    );
    this.coloured = overview;
    find(this.panel, '.coverage').textContent = this.coverage(overview);
    this.draw();
  }

  private coverage(overview: Layer): string {
    const { scalar } = this.layout;
    const { view, colours, inColour } = this.slice;
    const { across, down } = overview.request;
    const extremes = extremesOf(overview.planes)?.map((value) => formatValue(value, scalar));
    const sample = `a sample of ${formatCount(down.count)} × ${formatCount(across.count)}`;
    const scope = isSampled(overview) ? sample : 'the picture';
    const quantity = scalar.type.kind === 'complex' ? 'Magnitudes' : 'Values';
    const bands = colours?.bands.map((band) => band + 1).join(', ');
    const sentences = [
      extremes
        ? `${quantity} in ${scope} run from ${extremes.join(' to ')}.`
        : `There is no value in ${scope}.`,
      `${axisName(view.across)} runs ${view.rightToLeft ? 'right to left' : 'left to right'} and`,
      `${axisName(view.down)} ${view.bottomToTop ? 'bottom to top' : 'top to bottom'}.`,
      colours && inColour && `Red, green and blue are ${axisName(colours.axis)} ${bands}.`,
      inColour && view.falseColour && 'Each has its own stretch, unless one is typed.',
      overview.planes[0]?.some(Number.isNaN) && 'Chequered areas are special or out of range.',
    ];
    return sentences.filter(Boolean).join(' ');
  }

  private draw(): void {
    const { viewport, colouring, inspector } = this;
    if (!colouring) return;
    const { chosen, profileEnds: profile } = inspector;
    drawScene(this.canvas, { viewport, layers: this.layers.all, colouring, chosen, profile });
  }
}

/** An array with two long axes or more, as a picture. */
export function startImage(panel: HTMLElement, exploration: Exploration): void {
  const { array } = exploration.sheet;
  if (array) new ImagePanel(panel, array, exploration).start(exploration);
}
