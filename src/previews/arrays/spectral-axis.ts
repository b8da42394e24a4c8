import { orderedAxes, type ArrayLayout, type Axis } from '../../data/array-layout.ts';
import { value, type Element } from '../../pds4/element.ts';
import { spectralBins } from '../spectral.ts';

const SPECTRAL = /wave ?(length|number)|spectr|freq|energy|lambda/i;
const BANDS = /band|channel/i;
/** Fewer bands than this are colours, unless the label gives their wavelengths. */
const FEWEST_BANDS = 5;

/** The axis along which an array holds spectra, if it has one. */
export function spectralAxis(label: Element, { element, axes }: ArrayLayout): Axis | undefined {
  const stated = spectralBins(label, element)?.axisName.toLowerCase();
  const named = axes.findLast(({ name }) => stated && name.toLowerCase() === stated);
  if (named) return named;
  const identifiers = orderedAxes(element).map((axis) => value(axis, 'local_identifier'));
  const long = axes.filter(({ elements }) => elements >= FEWEST_BANDS);
  const matching = (pattern: RegExp): Axis | undefined =>
    long.find((axis) => pattern.test(`${axis.name} ${identifiers[axes.indexOf(axis)]}`));
  return matching(SPECTRAL) ?? (axes.length > 2 ? matching(BANDS) : undefined);
}
