import { html, type Markup } from '../../../markup/html.ts';
import { percentileStretch, type Stretch } from '../../../previews/arrays/stretch.ts';
import { extentOf } from '../../../previews/behaviour.ts';
import { formatRoughly } from '../../../previews/format-value.ts';
import { fill, find } from '../../../search/browser/dom.ts';
import { choice, control } from '../controls.ts';
import { colourPixels, type Colouring } from './colours.ts';
import { paintCanvas } from './picture.ts';
import type { Slice } from './slice.ts';

const IN_COLOUR = 'rgb';
const MAPS = {
  grey: 'Grey',
  inverted: 'Inverted',
  viridis: 'Viridis',
  magma: 'Magma',
  diverging: 'Blue to red',
};
const LIMITS = {
  percentile: '0.5% to 99.5%',
  range: 'Least to greatest',
  view: 'From the view',
  typed: 'As typed',
};
const CURVE_NAMES = { linear: 'Linear', root: 'Square root', logarithmic: 'Logarithmic' };
const BAR = Float64Array.from({ length: 256 }, (_, index) => index / 255);

/** The least and greatest finite value. */
export function extremesOf(planes: Float64Array[]): Stretch | undefined {
  const extents = planes.map(extentOf);
  const least = Math.min(...extents.map((extent) => extent.least));
  const most = Math.max(...extents.map((extent) => extent.most));
  return least <= most ? [least, most] : undefined;
}

/** The controls that say how values become colours. */
export class StretchTools {
  onChange = (): void => {};
  private readonly holder: HTMLElement;
  private readonly slice: Slice;
  private readonly low: HTMLInputElement;
  private readonly high: HTMLInputElement;

  constructor(holder: HTMLElement, slice: Slice) {
    const box = (name: string, title: string): Markup =>
      html`<input name="${name}" type="number" step="any" aria-label="${title}" title="${title}">`;
    fill(holder, [
      choice('Colours', 'map', slice.colours ? { [IN_COLOUR]: 'Red, green, blue', ...MAPS } : MAPS),
      choice('Stretch', 'limits', LIMITS),
      html`<span class="limits">${box('low', 'Lowest value shown')}<canvas class="bar"></canvas>${box('high', 'Highest value shown')}</span>`,
      choice('Curve', 'curve', CURVE_NAMES),
    ]);
    this.holder = holder;
    this.slice = slice;
    this.low = control(holder, 'low');
    this.high = control(holder, 'high');
    holder.onchange = ({ target }) => {
      if (target === this.low || target === this.high) control(holder, 'limits').value = 'typed';
      this.onChange();
    };
  }

  get wantsColour(): boolean {
    return control(this.holder, 'map').value === IN_COLOUR;
  }

  get followsView(): boolean {
    return control(this.holder, 'limits').value === 'view';
  }

  leaveColour(): void {
    if (this.wantsColour) control(this.holder, 'map').value = 'grey';
  }

  /** The colouring that the controls give for these numbers. The boxes and the bar then show it. */
  colouringOf(planes: Float64Array[]): Colouring {
    const { holder, low, high } = this;
    const limits = control(holder, 'limits').value;
    const measure = limits === 'range' ? extremesOf : percentileStretch;
    const typed: Stretch = [low.valueAsNumber, high.valueAsNumber];
    const isTyped = limits === 'typed' && typed.every(Number.isFinite);
    const shared = isTyped ? typed : (measure(planes) ?? [0, 0]);
    if (!isTyped) {
      const digits = formatRoughly(shared[0], 4) === formatRoughly(shared[1], 4) ? 12 : 6;
      low.value = formatRoughly(shared[0], digits);
      high.value = formatRoughly(shared[1], digits);
    }
    // Bands that are picked from a spectrum may lie at quite different levels.
    const isSeparate = this.slice.view.falseColour && !isTyped;
    const colouring = {
      stretches: planes.map((plane) => (isSeparate && measure([plane])) || shared),
      curve: control(holder, 'curve').value,
      map: this.wantsColour ? 'grey' : control(holder, 'map').value,
    } as Colouring;
    const bar = colourPixels([BAR], { ...colouring, stretches: [[0, 1]] });
    paintCanvas(find(holder, '.bar'), bar, BAR.length);
    return colouring;
  }
}
