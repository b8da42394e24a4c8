import { arrayLayout, orderedAxes, type ArrayLayout, type Axis } from '../../data/array-layout.ts';
import type { ByteWindow } from '../../data/byte-window.ts';
import { DataError } from '../../data/data-error.ts';
import { numberDecoder } from '../../data/decoder.ts';
import { objectKind, requireBytes } from '../../data/description.ts';
import { value, type Element } from '../../pds4/element.ts';
import { trend } from '../behaviour.ts';
import { withUnit } from '../format-value.ts';
import type { Quantity } from '../plots/scale.ts';
import { meaningOf, type Meaning } from '../roles.ts';
import { spectralBins } from '../spectral.ts';
import { spread } from '../spread.ts';
import type { ObjectSource } from '../source.ts';
import { dateConversion } from './epochs.ts';
import { spectralAxis } from './spectral-axis.ts';

/** What each index of an axis stands for. */
export interface Coordinates extends Pick<Quantity, 'title' | 'kind'> {
  at(index: number): number;
}

/** The dates that `Date` can write with four digits. */
const MOST_MILLISECONDS = 2e14;

export function arrayName(array: Element): string {
  return value(array, 'name') || value(array, 'local_identifier');
}

export function arrayMeaning({ element, scalar }: ArrayLayout): Meaning {
  const description = value(element, 'description');
  const { unit, type } = scalar;
  return meaningOf({ name: arrayName(element), unit, kind: type.kind, description });
}

/** The array, if it is one line of this length that the file holds whole. */
function lineOf(array: Element, length: number, bytes: ByteWindow): ArrayLayout | undefined {
  try {
    const layout = arrayLayout(array);
    requireBytes(layout, bytes.size);
    const isLine =
      layout.count === length && layout.axes.some(({ elements }) => elements === length);
    return isLine ? layout : undefined;
  } catch (error) {
    if (error instanceof DataError) return undefined;
    throw error;
  }
}

function fromArray({ objects, bytes }: ObjectSource, layout: ArrayLayout): Coordinates | undefined {
  const { element, scalar, offset, elementBytes, count } = layout;
  const decode = numberDecoder(scalar, elementBytes);
  const stored = (index: number): number => decode(bytes, offset + index * elementBytes);
  if (!trend(spread(count, 200).map(stored)).varies) return undefined;
  const isTime = arrayMeaning(layout).role === 'time';
  const toDate = isTime && dateConversion(layout, objects);
  if (!toDate) {
    return {
      title: withUnit(arrayName(element), scalar.unit),
      kind: isTime ? 'clock' : undefined,
      at: stored,
    };
  }
  const at = (index: number): number => {
    const date = toDate(stored(index));
    return Math.abs(date) < MOST_MILLISECONDS ? date : NaN;
  };
  return { title: arrayName(element), kind: 'dates', at };
}

/**
 * From the spectral dictionary, or from another array in the file: the one that the axis is named
 * after, as in a CDF, or else the wavelengths that FITS files keep beside a spectrum.
 */
export function axisCoordinates(
  source: ObjectSource,
  layout: ArrayLayout,
  axis: Axis,
): Coordinates | undefined {
  const { label, objects, bytes } = source;
  const isSpectral = axis === spectralAxis(label, layout) || layout.count === axis.elements;
  const bins = isSpectral ? spectralBins(label, layout.element) : undefined;
  const centres = bins?.centres(axis.elements);
  if (bins && centres) return { title: bins.title, at: (index) => centres[index] ?? NaN };

  const identifier = value(
    orderedAxes(layout.element)[layout.axes.indexOf(axis)],
    'local_identifier',
  );
  const wanted = [bins?.lookup, axis.name, identifier]
    .filter(Boolean)
    .map((name) => name?.toLowerCase());
  const lines = objects
    .filter((object) => object !== layout.element && objectKind(object) === 'array')
    .flatMap((array) => lineOf(array, axis.elements, bytes) ?? []);
  const isWanted = ({ element }: ArrayLayout): boolean =>
    ['local_identifier', 'name'].some((key) => wanted.includes(value(element, key).toLowerCase()));
  const found =
    lines.find(isWanted) ??
    lines.find((line) => isSpectral && arrayMeaning(line).role === 'spectral');
  return found && fromArray(source, found);
}

/** Where the label gives no coordinates, an axis is counted from 1. */
export function indexCoordinates(axis: Axis): Coordinates {
  return {
    title: `${axis.name || 'Element'} (counted from 1)`,
    kind: 'index',
    at: (index) => index + 1,
  };
}
