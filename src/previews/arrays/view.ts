import type { ArrayLayout, Axis } from '../../data/array-layout.ts';
import { formatCount } from '../../markup/quantities.ts';
import { child, children, descendants, numberValue, value } from '../../pds4/element.ts';
import type { Element } from '../../pds4/element.ts';
import { settingsFor } from '../settings.ts';
import { spectralAxis } from './spectral-axis.ts';

/** Which elements of an array make its picture, and which way up. */
export interface ArrayView {
  across: Axis;
  down: Axis;
  rightToLeft: boolean;
  bottomToTop: boolean;
  /** The first element of one grey plane, or of the red, green and blue planes. */
  planes: number[];
  /** Where each other long axis is cut, counted from 0. */
  slices: { axis: Axis; index: number }[];
  /** The planes are picked from many bands, whose levels need not be alike. */
  falseColour: boolean;
  /** The slice and the directions, in words. */
  caption: string;
}

const TIME = /^(epoch|time)/i;
const BAND = /band|colou?r|channel|rgb|filter|wavelength/i;

/** The geometry dictionary has a `Display_Direction` too, which serves where there is no other. */
function displaySettings(label: Element, array: Element): Element | undefined {
  const area = child(label, 'Observation_Area') ?? child(label, 'Context_Area') ?? label;
  const all = ['Display_Settings', 'Image_Display_Geometry'].flatMap((name) =>
    descendants(area, name),
  );
  const fitting = settingsFor(array, all);
  return fitting.find(({ name }) => name === 'Display_Settings') ?? fitting[0];
}

/** Some labels give two axes one name. The faster is then the one on display. */
function named(axes: Axis[], name: string): Axis | undefined {
  return name ? axes.findLast((axis) => axis.name.toLowerCase() === name.toLowerCase()) : undefined;
}

function imageAxes(
  axes: Axis[],
  direction: Element | undefined,
  spectral: Axis | undefined,
): [Axis, Axis] {
  const left = [...axes];
  const take = (axis: Axis | undefined): Axis | undefined =>
    axis && left.splice(left.indexOf(axis), 1)[0];
  const fastest = (): Axis | undefined =>
    left.findLast((axis) => axis.elements > 1 && axis !== spectral && !BAND.test(axis.name)) ??
    left.findLast(({ elements }) => elements > 1) ??
    left.at(-1);
  let across = take(named(left, value(direction, 'horizontal_display_axis')));
  let down = take(named(left, value(direction, 'vertical_display_axis')));
  across ??= take(named(left, 'Sample'));
  down ??= take(named(left, 'Line'));
  // A spectrogram has time across it, but a film has time between its frames.
  if (axes.length === 2) across ??= take(left.find(({ name }) => TIME.test(name)));
  across ??= take(fastest());
  down ??= take(fastest());
  if (!across || !down) throw new RangeError('An image needs two axes');
  return [across, down];
}

/** The axis that holds colours, and the red, green and blue bands, counted from 1. */
function colours(
  array: Element,
  others: Axis[],
  settings: Element | undefined,
): [Axis, number[]] | undefined {
  const [chosen] = children(settings, 'Color_Display_Settings');
  const axis =
    named(others, value(chosen, 'color_display_axis')) ??
    (others.length === 1 ? others[0] : others.find(({ name }) => BAND.test(name)));
  if (!axis) return undefined;
  const bands = ['red', 'green', 'blue'].map((c) => numberValue(chosen, `${c}_channel_band`) ?? 0);
  if (bands.every((band) => Number.isInteger(band) && band >= 1 && band <= axis.elements)) {
    return [axis, bands];
  }
  const image = array.name === 'Array_3D_Image' && !/time|frame/i.test(axis.name);
  const threeBands = others.length === 1 && axis.elements === 3 && (image || BAND.test(axis.name));
  return threeBands ? [axis, [1, 2, 3]] : undefined;
}

function viewOf(
  element: Element,
  axes: Axis[],
  settings: Element | undefined,
  spectral: Axis | undefined,
): ArrayView {
  const direction = child(settings, 'Display_Direction');
  const older = child(element, 'Display_2D_Image');
  const vertical =
    value(direction, 'vertical_display_direction') || value(older, 'line_display_direction');
  const horizontal =
    value(direction, 'horizontal_display_direction') || value(older, 'sample_display_direction');
  const rightToLeft = /^(right.to|left$)/i.test(horizontal);

  const [across, down] = imageAxes(axes, direction, spectral);
  const bottomToTop = vertical ? /^(bottom|up$)/i.test(vertical) : TIME.test(across.name);
  const others = axes.filter((axis) => axis !== across && axis !== down);
  const [colourAxis, bands = [1]] = colours(element, others, settings) ?? [];
  const nameOf = (axis: Axis): string => {
    const unique = axis.name && axes.filter(({ name }) => name === axis.name).length === 1;
    return unique ? axis.name : `${axis.name} (axis ${axes.indexOf(axis) + 1})`.trim();
  };

  // The middle is shown, since the ends of a spectrum or a sequence are often blank.
  const slices = others
    .filter((axis) => axis !== colourAxis && axis.elements > 1)
    .map((axis) => ({ axis, index: Math.floor((axis.elements - 1) / 2) }));
  const first = slices.reduce((sum, { axis, index }) => sum + index * axis.stride, 0);
  const fixed = slices.map(
    ({ axis, index }) =>
      `${nameOf(axis)} ${formatCount(index + 1)} of ${formatCount(axis.elements)}`,
  );
  const caption = [
    fixed.length > 0 && `Slice at ${fixed.join(', ')}.`,
    colourAxis && `Red, green and blue are ${nameOf(colourAxis)} ${bands.join(', ')}.`,
    `${nameOf(across)} runs ${rightToLeft ? 'right to left' : 'left to right'} and`,
    `${nameOf(down)} ${bottomToTop ? 'bottom to top' : 'top to bottom'}`,
  ];
  const basis = vertical ? ', as the label says.' : '; the label gives no direction.';
  return {
    across,
    down,
    rightToLeft,
    bottomToTop,
    planes: bands.map((band) => first + (band - 1) * (colourAxis?.stride ?? 0)),
    slices,
    falseColour: (colourAxis?.elements ?? 0) > 3,
    caption: caption.filter(Boolean).join(' ') + basis,
  };
}

/** The view of an array that has two long axes or more. */
export function arrayView(label: Element, layout: ArrayLayout): ArrayView {
  const { element, axes } = layout;
  const spectral = spectralAxis(label, layout);
  const view = viewOf(element, axes, displaySettings(label, element), spectral);
  if (view.planes.length > 1 || Math.min(view.across.elements, view.down.elements) > 1) return view;
  // A cube of one line shows more as bands against samples than as one row of pixels.
  const long = axes.filter(({ elements }) => elements > 1);
  return viewOf(element, long, undefined, spectral);
}
