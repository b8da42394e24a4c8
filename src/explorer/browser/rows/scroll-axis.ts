import { clamp } from '../controls.ts';

/** Browsers cut off taller elements, and place things inexactly well before that. */
const LONGEST_SCROLL = 4_000_000;

/** Ties a scroll bar to the first row or column on show, however many there are. */
export class ScrollAxis {
  first = 0;
  private last = 0;
  private unit = 1;
  /** Where this class left the scroll bar. One pixel of it may stand for many rows. */
  private settled = 0;
  private wheelRest = 0;
  private readonly element: Record<'scrollTop' | 'scrollLeft', number>;
  private readonly property: 'scrollTop' | 'scrollLeft';

  constructor(element: ScrollAxis['element'], property: ScrollAxis['property']) {
    this.element = element;
    this.property = property;
  }

  /** How far the element must be able to scroll, in pixels. */
  get length(): number {
    return Math.min(this.last * this.unit, LONGEST_SCROLL);
  }

  get isCompressed(): boolean {
    return this.last * this.unit > LONGEST_SCROLL;
  }

  /** `last` is the greatest value of `first`, and `unit` the pixels of one step. */
  resize(last: number, unit: number): void {
    this.last = Math.max(0, last);
    this.unit = unit;
  }

  moveTo(first: number): void {
    this.first = clamp(first, 0, this.last);
    this.element[this.property] = this.last && (this.first / this.last) * this.length;
    this.settled = this.element[this.property];
  }

  /** Moves by whole steps, whatever a pixel of the scroll bar stands for. */
  wheel(pixels: number): void {
    const steps = Math.trunc((this.wheelRest + pixels) / this.unit);
    this.wheelRest += pixels - steps * this.unit;
    this.moveTo(this.first + steps);
  }

  /** Takes up a movement of the scroll bar. */
  follow(): void {
    const scrolled = this.element[this.property];
    if (scrolled === this.settled || this.length === 0) return;
    this.settled = scrolled;
    const isAtEnd = scrolled >= this.length - 1;
    this.first = isAtEnd
      ? this.last
      : Math.max(0, Math.round((scrolled / this.length) * this.last));
  }
}
