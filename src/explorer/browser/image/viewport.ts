import type { Axis } from '../../../data/array-layout.ts';
import type { Steps } from '../../protocol.ts';
import { clamp } from '../controls.ts';
import type { Spot } from '../navigation.ts';

/** Screen pixels to one element, at the closest zoom. */
const MOST_SCALE = 128;

/** How one axis of an array lies on the screen. Indices count in the file's own direction. */
export class ViewAxis {
  readonly axis: Axis;
  /** The screen's size in this direction. */
  pixels = 1;
  /** Screen pixels to one element. */
  scale = 1;
  /** The index in the middle of the screen. Element n covers n up to n + 1. */
  middle = 0;
  private readonly direction: 1 | -1;

  constructor(axis: Axis, reversed: boolean) {
    this.axis = axis;
    this.direction = reversed ? -1 : 1;
  }

  get fittingScale(): number {
    return this.pixels / this.axis.elements;
  }

  get signedScale(): number {
    return this.scale * this.direction;
  }

  pixelOf(index: number): number {
    return this.pixels / 2 + (index - this.middle) * this.signedScale;
  }

  indexAt(pixel: number): number {
    return this.middle + (pixel - this.pixels / 2) / this.signedScale;
  }

  /** `undefined` beside the array. */
  elementAt(pixel: number): number | undefined {
    const index = Math.floor(this.indexAt(pixel));
    return index >= 0 && index < this.axis.elements ? index : undefined;
  }

  centreOn(index: number): void {
    this.middle = clamp(index, 0, this.axis.elements);
  }

  pan(pixels: number): void {
    this.centreOn(this.middle - pixels / this.signedScale);
  }

  zoom(factor: number, pixel: number): void {
    const index = this.indexAt(pixel);
    this.scale *= factor;
    this.pan(pixel - this.pixelOf(index));
  }

  reveal(element: number): void {
    const pixel = this.pixelOf(element + 0.5);
    if (pixel < 0 || pixel > this.pixels) this.centreOn(element + 0.5);
  }

  /** The elements on the screen, about one for each pixel. */
  visible(): Steps {
    const ends = [this.indexAt(0), this.indexAt(this.pixels)];
    const step = Math.max(1, Math.round(1 / this.scale));
    // Starting on a multiple of the step keeps the picture still while it is panned.
    const first = Math.floor(clamp(Math.min(...ends), 0, this.axis.elements - 1) / step) * step;
    const end = clamp(Math.max(...ends), first + 1, this.axis.elements);
    return { stride: this.axis.stride, first, step, count: Math.ceil((end - first) / step) };
  }
}

/** At most `most` evenly spaced elements of a whole axis. */
export function allOf({ stride, elements }: Axis, most: number): Steps {
  const step = Math.ceil(elements / most);
  return { stride, first: 0, step, count: Math.ceil(elements / step) };
}

/** Which part of a plane is on the screen. */
export class Viewport {
  readonly across: ViewAxis;
  readonly down: ViewAxis;
  /** Whether elements are square. Otherwise the plane fills the screen. */
  toScale = true;
  isFitted = true;

  constructor(across: ViewAxis, down: ViewAxis) {
    this.across = across;
    this.down = down;
  }

  resize(width: number, height: number): void {
    this.across.pixels = width;
    this.down.pixels = height;
    if (this.isFitted) this.fit();
  }

  fit(): void {
    const { across, down } = this;
    for (const side of [across, down]) {
      side.scale = this.toScale
        ? Math.min(across.fittingScale, down.fittingScale)
        : side.fittingScale;
      side.centreOn(side.axis.elements / 2);
    }
    this.isFitted = true;
  }

  zoom(wanted: number, x: number, y: number): void {
    const { across, down } = this;
    const least = Math.min(across.fittingScale / across.scale, down.fittingScale / down.scale) / 2;
    const most = Math.max(1, MOST_SCALE / Math.min(across.scale, down.scale));
    const factor = clamp(wanted, Math.min(1, least), most);
    across.zoom(factor, x);
    down.zoom(factor, y);
    this.isFitted = false;
  }

  centreOn({ x, y }: Spot): void {
    this.across.centreOn(x + 0.5);
    this.down.centreOn(y + 0.5);
    this.isFitted = false;
  }

  pan(x: number, y: number): void {
    this.across.pan(x);
    this.down.pan(y);
    this.isFitted = false;
  }
}
