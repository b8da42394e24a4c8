import { arrayLayout, type ArrayLayout } from '../../data/array-layout.ts';
import type { ByteWindow } from '../../data/byte-window.ts';
import { DataError, OffsetError } from '../../data/data-error.ts';
import { objectKind, requireBytes } from '../../data/description.ts';
import { tableLayout, type TableLayout } from '../../data/table-layout.ts';
import { value, type Element } from '../../pds4/element.ts';
import type { LabelFile } from '../../pds4/label-files.ts';
import { roomEnd } from '../layout/objects.ts';
import { checkArray } from './array-values.ts';
import { checkDelimitedTable } from './delimited-table.ts';
import { Faults, type Problem } from './faults.ts';
import { checkFixedTable } from './fixed-table.ts';
import type { Limits, Reading } from './reading.ts';

type Layout = TableLayout | ArrayLayout;

/** A build spends about as long on checking an object as on its preview. */
const BUILD_LIMITS: Limits = { values: 262_144, records: 32_000_000 };

/** These formats keep records of their own between and after the arrays that a label describes. */
const CONTAINER = /CDF|HDF|TIFF|VICAR|ISIS/i;
const containerFiles = new WeakMap<LabelFile, boolean>();

function isContainer(file: LabelFile): boolean {
  let found = containerFiles.get(file);
  if (found === undefined) {
    found =
      /\.(cdf|nc|h5|hdf|tiff?)$/i.test(file.name) ||
      file.objects.some((object) => CONTAINER.test(value(object, 'parsing_standard_id')));
    containerFiles.set(file, found);
  }
  return found;
}

/** The layout of a table or array that fits its file. The check of the label reports the others. */
export function soundLayout(object: Element, size: number): Layout | undefined {
  const kind = objectKind(object);
  if (kind !== 'table' && kind !== 'array') return undefined;
  try {
    const layout = kind === 'table' ? tableLayout(object) : arrayLayout(object);
    requireBytes(layout, size);
    return layout;
  } catch (error) {
    if (error instanceof DataError) return undefined;
    throw error;
  }
}

/** Adds an object's faults to those of its file, and gives the count of undeclared rows. */
export function readObject(layout: Layout, file: LabelFile, setup: Omit<Reading, 'end'>): number {
  const isDelimited = 'format' in layout && layout.format === 'delimited';
  const end =
    !isDelimited && isContainer(file)
      ? layout.offset + layout.length
      : roomEnd(layout.offset, file.objects, setup.bytes.size);
  const reading = { ...setup, end };
  try {
    if ('axes' in layout) {
      checkArray(layout, reading);
      return 0;
    }
    return layout.format === 'delimited'
      ? checkDelimitedTable(layout, reading)
      : checkFixedTable(layout, reading);
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    const code = error instanceof OffsetError ? 'object-offset' : 'object-unreadable';
    setup.faults.add(code, error.line, () => error.message);
    return 0;
  }
}

/** Checks the start of a table or array that a build reads, as `check --data` checks all of it. */
export function checkObjectData(
  layout: Layout,
  file: LabelFile,
  bytes: ByteWindow,
): { problems: Problem[]; rowsBeyond: number } {
  const faults = new Faults(file.name);
  const rowsBeyond = readObject(layout, file, { bytes, faults, limits: BUILD_LIMITS });
  return { problems: faults.problems(), rowsBeyond };
}
