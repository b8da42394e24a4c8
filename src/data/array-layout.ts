import {
  child,
  children,
  numberValue,
  oncePerElement,
  value,
  type Element,
} from '../pds4/element.ts';
import { fault, wholeNumber, type Extent } from './description.ts';
import { describeScalar, type Scalar } from './scalar.ts';

export interface Axis {
  name: string;
  elements: number;
  /** Elements between one index and the next. */
  stride: number;
}

export interface ArrayLayout extends Extent {
  scalar: Scalar;
  elementBytes: number;
  /** Slowest first. */
  axes: Axis[];
  /** Elements in all. */
  count: number;
}

/** An array's `Axis_Array` elements in storage order, which need not be label order. */
export function orderedAxes(array: Element): Element[] {
  const sequence = (axis: Element): number => numberValue(axis, 'sequence_number') ?? 0;
  return children(array, 'Axis_Array').sort((a, b) => sequence(a) - sequence(b));
}

/** Works out where every element lies, without reading the file. Throws a `DataError`. */
export const arrayLayout = oncePerElement((element): ArrayLayout => {
  const offset = wholeNumber(element, 'offset', 0);
  const described = child(element, 'Element_Array') ?? fault(element, 'has no Element_Array');
  const scalar = describeScalar(described, element);
  const elementBytes =
    scalar.type.storage === 'binary'
      ? scalar.type.bytes
      : fault(element, `has data_type ${scalar.dataType}, which has no fixed size`);
  const order = value(element, 'axis_index_order');
  if (order && !/^last/i.test(order)) {
    fault(element, `has axis_index_order "${order}"`, 'PDS4 allows only Last Index Fastest.');
  }

  const ordered = orderedAxes(element);
  const declared = numberValue(element, 'axes') ?? ordered.length;
  if (ordered.length === 0 || declared !== ordered.length) {
    fault(element, `has ${declared} axes by its label, but describes ${ordered.length}`);
  }
  const sequence = new Set(ordered.map((axis) => numberValue(axis, 'sequence_number')));
  if (sequence.size < ordered.length) fault(element, 'has two axes with one sequence_number');

  let count = 1;
  const axes = ordered.toReversed().map((axis) => {
    const stride = count;
    const elements = wholeNumber(axis, 'elements', 0);
    count *= elements;
    return { name: value(axis, 'axis_name'), elements, stride };
  });
  const length = count * elementBytes;
  return { element, offset, length, scalar, elementBytes, axes: axes.reverse(), count };
});
