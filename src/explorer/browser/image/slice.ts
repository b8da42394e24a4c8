import type { ArrayLayout, Axis } from '../../../data/array-layout.ts';
import type { Element } from '../../../pds4/element.ts';
import { arrayView, type ArrayView } from '../../../previews/arrays/view.ts';
import type { AxisValues } from '../../protocol.ts';
import type { Spot } from '../navigation.ts';

const indexOn = ({ stride, elements }: Axis, element: number): number =>
  Math.floor(element / stride) % elements;

/** Which plane of an array is on show, or which three as a colour picture. */
export class Slice {
  readonly view: ArrayView;
  /** The index on each long axis that is not on the screen. */
  readonly indices = new Map<Axis, number>();
  /** The axis and the bands that the label offers as red, green and blue. */
  readonly colours: { axis: Axis; bands: number[] } | undefined;
  inColour: boolean;
  /** What the indices of an axis stand for, once that has been read. */
  readonly axisValues = new Map<Axis, AxisValues>();

  constructor(label: Element, layout: ArrayLayout) {
    this.view = arrayView(label, layout);
    const { across, down, planes } = this.view;
    const others = layout.axes.filter(
      (axis) => axis !== across && axis !== down && axis.elements > 1,
    );
    for (const axis of others) this.indices.set(axis, indexOn(axis, planes[0] ?? 0));
    const bandsOn = (axis: Axis): number[] => planes.map((plane) => indexOn(axis, plane));
    const axis = others.find((other) => new Set(bandsOn(other)).size > 1);
    this.colours = axis && { axis, bands: bandsOn(axis) };
    this.inColour = axis !== undefined;
  }

  /** The first element of each plane on show. */
  get planes(): number[] {
    const { colours } = this;
    if (!colours || !this.inColour) return [this.firstElement()];
    return colours.bands.map(
      (band) => this.firstElement(colours.axis) + band * colours.axis.stride,
    );
  }

  /** The first element of the plane, with the index on one axis taken as 0. */
  firstElement(without?: Axis): number {
    let element = 0;
    for (const [axis, index] of this.indices) if (axis !== without) element += index * axis.stride;
    return element;
  }

  /** How far a pixel lies from the first element of its plane. */
  distanceOf({ x, y }: Spot): number {
    return x * this.view.across.stride + y * this.view.down.stride;
  }
}

export const axisName = ({ name }: Axis): string => name || 'Index';
