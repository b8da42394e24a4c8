import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import type { Element } from '../pds4/element.ts';
import { watchedRead } from '../pds4/failed-reads.ts';
import { arrayIn, type DataArray } from './array.ts';
import { ByteWindow } from './byte-window.ts';
import { tableIn, type Table } from './table.ts';

/** A window on a file on disk. */
export class FileBytes extends ByteWindow {
  constructor(path: string) {
    const descriptor = watchedRead(path, () => openSync(path, 'r'));
    super({
      size: watchedRead(path, () => fstatSync(descriptor).size),
      read: (target, position) =>
        watchedRead(path, () => readSync(descriptor, target, 0, target.length, position)),
      close: () => closeSync(descriptor),
    });
  }

  override slice(position: number, length: number): Buffer {
    const bytes = super.slice(position, length);
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  }
}

/** The table that `element` describes, in the data file at `path`. Reads nothing until asked. */
export function openTable(path: string, element: Element): Table {
  return tableIn(() => new FileBytes(path), element);
}

/** The array that `element` describes, in the data file at `path`. Reads nothing until asked. */
export function openArray(path: string, element: Element): DataArray {
  return arrayIn(() => new FileBytes(path), element);
}
