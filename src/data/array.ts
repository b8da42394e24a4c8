import type { Element } from '../pds4/element.ts';
import { arrayLayout } from './array-layout.ts';
import { byteDecoder, numberDecoder } from './decoder.ts';
import { requireBytes } from './description.ts';
import { whileOpen, type ByteWindow, type OpenBytes } from './byte-window.ts';
import { bounds, type Cell, type Range, type Value } from './values.ts';

const MOST_NUMBERS = 2 ** 28;

/** Ranges count elements in storage order: the last axis varies fastest. */
export interface DataArray {
  kind: 'array';
  dataType: string;
  unit: string;
  axisNames: string[];
  shape: number[];
  /** Elements in all. */
  length: number;
  /** The element at one index for each axis, counted from 0. */
  at(...indices: number[]): Value;
  values(range?: Range): Generator<Value>;
  /** Elements with their stored values and the names of constants. */
  cells(range?: Range): Generator<Cell>;
  /** The fast way: doubles, with NaN for constants and the magnitude for complex numbers. */
  numbers(range?: Range): Float64Array;
}

/** The array that `element` describes, in the bytes that `open` gives. Reads nothing until asked. */
export function arrayIn(open: OpenBytes, element: Element): DataArray {
  const layout = arrayLayout(element);
  const { scalar, axes, offset, elementBytes, count } = layout;
  const decodeCell = byteDecoder(scalar, elementBytes);
  const decodeNumber = numberDecoder(scalar, elementBytes);

  function cells(range: Range = {}): Generator<Cell> {
    const [from, to] = bounds(range, count);
    return whileOpen(open, function* (bytes) {
      requireBytes(layout, bytes.size);
      bytes.readAhead = Math.min(bytes.readAhead, (to - from) * elementBytes);
      for (let i = from; i < to; i++) yield decodeCell(bytes, offset + i * elementBytes);
    });
  }

  function fill(bytes: ByteWindow, from: number, to: number): Float64Array {
    requireBytes(layout, bytes.size);
    if (to - from > MOST_NUMBERS) {
      throw new RangeError(`Give a range of at most ${MOST_NUMBERS} elements, not ${to - from}`);
    }
    const numbers = new Float64Array(to - from);
    for (let i = from; i < to; i++) {
      numbers[i - from] = decodeNumber(bytes, offset + i * elementBytes);
    }
    return numbers;
  }

  const shape = axes.map((axis) => axis.elements);
  return {
    kind: 'array',
    dataType: scalar.dataType,
    unit: scalar.unit,
    axisNames: axes.map((axis) => axis.name),
    shape,
    length: count,
    cells,
    *values(range) {
      for (const cell of cells(range)) yield cell.value;
    },
    at(...indices) {
      const inside = (index: number, axis: number): boolean =>
        Number.isInteger(index) && index >= 0 && index < (shape[axis] ?? 0);
      if (indices.length !== axes.length || !indices.every(inside)) {
        throw new RangeError(`[${indices.join(', ')}] is not in an array of ${shape.join(' × ')}`);
      }
      const start = axes.reduce((sum, { stride }, axis) => sum + stride * (indices[axis] ?? 0), 0);
      const [cell] = cells({ start, count: 1 });
      return cell?.value ?? null;
    },
    numbers(range = {}) {
      const [numbers] = whileOpen(open, (bytes) => [fill(bytes, ...bounds(range, count))]);
      return numbers ?? new Float64Array();
    },
  };
}
