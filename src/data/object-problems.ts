import type { LabelFile } from '../pds4/label-files.ts';
import { arrayLayout } from './array-layout.ts';
import { DataError } from './data-error.ts';
import { objectKind, requireBytes, streamExtent } from './description.ts';
import { tableLayout } from './table-layout.ts';

/** The tables, arrays and headers that cannot be read from a file of this size. Reads no bytes. */
export function objectProblems(file: LabelFile, size: number): { line: number; message: string }[] {
  const problems = [];
  for (const object of file.objects) {
    // An inventory is read more leniently, by the catalogue, which reports its faults.
    const kind = object.name === 'Inventory' ? 'other' : objectKind(object);
    try {
      if (kind === 'table') requireBytes(tableLayout(object), size);
      else if (kind === 'array') requireBytes(arrayLayout(object), size);
      else if (kind === 'header') requireBytes(streamExtent(object, size), size);
    } catch (error) {
      if (!(error instanceof DataError)) throw error;
      problems.push({ line: error.line, message: error.message });
    }
  }
  return problems;
}
