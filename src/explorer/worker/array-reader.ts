import type { ArrayLayout } from '../../data/array-layout.ts';
import { isBound } from '../../data/declared-constants.ts';
import { byteDecoder, numberDecoder } from '../../data/decoder.ts';
import type { Scalar } from '../../data/scalar.ts';
import { axisCoordinates } from '../../previews/arrays/coordinates.ts';
import { countPassing } from '../bisect.ts';
import type { AxisValues, Described, RegionRequest, ShownCell, Steps } from '../protocol.ts';
import { shownCell } from './cell-text.ts';
import { PieceWindow, type DataFile } from './data-file.ts';
import { readOnDemand } from './on-demand.ts';
import { readScattered } from './scattered.ts';
import { partOf, type Task } from './task.ts';

const MOST_AXIS_VALUES = 2_000_000;

const elementAt = ({ stride, first, step }: Steps, nth: number): number =>
  stride * (first + step * nth);

/** The same type and constants, without the valid range. */
function unbounded(scalar: Scalar): Scalar {
  const { constants } = scalar;
  const children = constants?.children.filter(({ name }) => !isBound(name)) ?? [];
  return { ...scalar, constants: constants && { ...constants, children } };
}

/** Answers the requests about an array's elements, which count from 0 in storage order. */
export class ArrayReader {
  private readonly layout: ArrayLayout;
  private readonly file: DataFile;
  private readonly described: Described;

  constructor(layout: ArrayLayout, file: DataFile, described: Described) {
    this.described = described;
    this.layout = layout;
    this.file = file;
  }

  async region(request: RegionRequest, task: Task): Promise<Float64Array[]> {
    const { across, down, planes, withOutOfRange } = request;
    // The file is read in storage order, whichever axis is displayed across.
    const isTurned = across.stride > down.stride;
    const [slow, fast] = isTurned ? [across, down] : [down, across];
    const regions: Float64Array[] = [];
    for (const first of planes) {
      const element = (nth: number): number =>
        first + elementAt(slow, Math.floor(nth / fast.count)) + elementAt(fast, nth % fast.count);
      const part = partOf(task, regions.length, planes.length);
      const stored = await this.ascending(slow.count * fast.count, element, part, withOutOfRange);
      const turn = (_: number, pixel: number): number =>
        stored[(pixel % across.count) * down.count + Math.floor(pixel / across.count)] ?? NaN;
      regions.push(isTurned ? stored.map(turn) : stored);
    }
    return regions;
  }

  async axisValues(number: number, task: Task): Promise<AxisValues | undefined> {
    const axis = this.layout.axes[number];
    if (!axis || axis.elements > MOST_AXIS_VALUES) return undefined;
    return readOnDemand(this.file, task, (bytes) => {
      const found = axisCoordinates({ ...this.described, bytes }, this.layout, axis);
      if (!found) return undefined;
      const values = new Float64Array(axis.elements).map((_, index) => found.at(index));
      return { title: found.title, isTime: found.kind === 'dates', values };
    });
  }

  /** The numbers of any elements, in the order given. */
  async numbers(elements: number[], task: Task): Promise<Float64Array> {
    const sorted = elements.toSorted((a, b) => a - b);
    const read = await this.ascending(sorted.length, (nth) => sorted[nth] ?? 0, task);
    const byElement = new Map(sorted.map((element, nth) => [element, read[nth]]));
    return Float64Array.from(elements, (element) => byElement.get(element) ?? NaN);
  }

  async element(element: number, task: Task): Promise<ShownCell> {
    const { offset, elementBytes, scalar } = this.layout;
    const start = offset + element * elementBytes;
    if (start + elementBytes > this.file.size) {
      return { text: 'absent', mark: 'special', note: 'past the end of the file' };
    }
    const bytes = await this.file.read(start, start + elementBytes, task.signal);
    const window = new PieceWindow({ start, bytes }, this.file.size);
    return shownCell(byteDecoder(scalar, elementBytes)(window, start), scalar);
  }

  /** NaN stands for special constants, and for what a file that is cut short lacks. */
  private async ascending(
    count: number,
    element: (nth: number) => number,
    task: Task,
    withOutOfRange = false,
  ): Promise<Float64Array> {
    const { offset, elementBytes, scalar } = this.layout;
    const decode = numberDecoder(withOutOfRange ? unbounded(scalar) : scalar, elementBytes);
    const startOf = (nth: number): number => offset + element(nth) * elementBytes;
    const present = countPassing(count, (nth) => startOf(nth) + elementBytes <= this.file.size);
    const numbers = new Float64Array(count).fill(NaN);
    const items = { count: present, length: elementBytes, startOf };
    await readScattered(this.file, items, task, (bytes, from, to) => {
      for (let nth = from; nth < to; nth++) numbers[nth] = decode(bytes, startOf(nth));
    });
    return numbers;
  }
}
