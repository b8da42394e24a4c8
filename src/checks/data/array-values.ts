import type { ArrayLayout } from '../../data/array-layout.ts';
import { byteDecoder } from '../../data/decoder.ts';
import { mention } from '../../data/description.ts';
import { indicesOf } from '../../data/strides.ts';
import { rangeTest } from './ranges.ts';
import type { Reading } from './reading.ts';
import { reportBytesBeyond, surplusBytes } from './surplus.ts';

/** Such as `Line 3, Sample 7`, counted from 1. */
function placeOf(index: number, { axes }: ArrayLayout): string {
  const shape = axes.map((axis) => axis.elements);
  return indicesOf(index, shape)
    .map((at, axis) => `${axes[axis]?.name || 'index'} ${at + 1}`)
    .join(', ');
}

/** Checks an array's values against its valid range and statistics, and what follows it. */
export function checkArray(layout: ArrayLayout, reading: Reading): void {
  const { element, scalar, offset, elementBytes, length, axes } = layout;
  const { bytes, limits, faults, onProgress } = reading;
  const testRange = rangeTest(element, scalar);
  if (testRange) {
    const decode = byteDecoder(scalar, elementBytes);
    const count = Math.min(layout.count, limits.values / elementBytes);
    for (let index = 0; index < count; index++) {
      const position = offset + index * elementBytes;
      if (index % 65_536 === 0) onProgress?.(position);
      const cell = decode(bytes, position);
      const fault = testRange(cell);
      if (!fault) continue;
      faults.add(fault.code, element.line, () => {
        const place = placeOf(index, layout);
        return `${mention(element)} holds ${String(cell.stored)} at ${place}, ${fault.problem}`;
      });
    }
  }
  const slice = (axes[0]?.stride ?? 1) * elementBytes;
  const surplus = surplusBytes(reading, offset + length, slice);
  if (surplus > 0) reportBytesBeyond(element, surplus, reading);
}
