import type { ArrayLayout } from '../../../data/array-layout.ts';
import { isBound } from '../../../data/declared-constants.ts';
import { html } from '../../../markup/html.ts';

import { fill, find } from '../../../search/browser/dom.ts';
import { control, onRestyle, ZOOM_BUTTONS } from '../controls.ts';
import type { Exploration } from '../exploration.ts';
import { navigateByKeys, navigateByPointer, type Navigable } from '../navigation.ts';
import { pictureCaption } from './caption.ts';
import type { Colouring } from './colours.ts';
import { Inspector } from './inspector.ts';
import { Layers } from './layers.ts';
import { drawScene, type Layer } from './picture.ts';
import { listenToPixels } from './pixel-input.ts';
import { addPlaneTools } from './plane-tools.ts';
import { Slice } from './slice.ts';
import { StretchTools } from './stretch-tools.ts';
import { ViewAxis, Viewport } from './viewport.ts';

/** A longer strip starts out of proportion, or it would be a hairline. */
const MOST_ELONGATED = 30;

const MARKUP = html`<div class="tools">
    ${ZOOM_BUTTONS}
    <label><input name="to-scale" type="checkbox"> To scale</label>
    <span class="planes flow"></span>
    <span class="stretch flow"></span>
    <label class="unbounded" hidden><input name="unbounded" type="checkbox"> Draw values outside the valid range</label>
  </div>
  <div class="stage">
    <div class="picture">
      <canvas tabindex="0" role="application" aria-label="Picture. Arrows choose a pixel, with Shift they draw a profile, plus and minus zoom, and 0 shows all."></canvas>
    </div>
    <p class="readout" role="status" tabindex="0"></p>
    <p class="coverage"></p>
    <div class="side"></div>
  </div>`;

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
    find(panel, '.unbounded').hidden = !this.layout.scalar.constants?.children.some(({ name }) =>
      isBound(name),
    );
    control(panel, 'unbounded').onchange = () => this.showPlanes();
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
    this.layers.showPlanes(this.slice.planes, control(this.panel, 'unbounded').checked);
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
    find(this.panel, '.coverage').textContent = pictureCaption(
      this.slice,
      overview,
      this.layout.scalar,
    );
    this.draw();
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
