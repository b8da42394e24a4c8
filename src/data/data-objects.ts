import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { child, value, type Element } from '../pds4/element.ts';
import { decodeText } from '../pds4/encoding.ts';
import { labelFiles, type LabelFile } from '../pds4/label-files.ts';
import { parseXml } from '../pds4/xml.ts';
import type { DataArray } from './array.ts';
import { DataError } from './data-error.ts';
import { fault, objectKind } from './description.ts';
import { openArray, openTable } from './file-bytes.ts';
import type { Table } from './table.ts';

/** What every data object has. */
export interface ObjectSource {
  /** Such as `Table_Binary`. */
  className: string;
  name: string;
  localIdentifier: string;
  /** The data file. */
  path: string;
  element: Element;
}

/** A table or array whose description cannot be followed. */
export interface UnreadableObject {
  kind: 'unreadable';
  error: DataError;
}

export type DataObject = ObjectSource & (Table | DataArray | UnreadableObject | { kind: 'other' });

/** Archives made on case-blind systems often differ from their labels in letter case. */
function locate(directory: string, file: LabelFile): string {
  const path = join(directory, file.path);
  if (existsSync(path)) return path;
  const wanted = file.path.normalize().toLowerCase();
  const found = readdirSync(directory).filter((name) => name.normalize().toLowerCase() === wanted);
  return found.length === 1 ? join(directory, ...found) : path;
}

function open(element: Element, file: LabelFile, path: string): DataObject {
  const source = {
    className: element.name,
    name: value(element, 'name'),
    localIdentifier: value(element, 'local_identifier'),
    path,
    element,
  };
  const kind = objectKind(element);
  if (kind !== 'table' && kind !== 'array') return { ...source, kind: 'other' };
  try {
    if (file.path.split('/').includes('..')) {
      fault(element, `is in "${file.path}", outside the label's directory`);
    }
    return { ...source, ...(kind === 'table' ? openTable : openArray)(path, element) };
  } catch (error) {
    if (error instanceof DataError) return { ...source, kind: 'unreadable', error };
    throw error;
  }
}

/** Every data object of a label, in label order. No data is read until it is asked for. */
export function readDataObjects(labelPath: string): DataObject[] {
  const label = parseXml(decodeText(readFileSync(labelPath)).text);
  return labelFiles(label).flatMap((file) => {
    const path = locate(dirname(labelPath), file);
    return file.objects
      .filter((element) => child(element, 'offset') || objectKind(element) !== 'other')
      .map((element) => open(element, file, path));
  });
}

function pick(labelPath: string, kind: 'table' | 'array', which: string | number): DataObject {
  const objects = readDataObjects(labelPath).filter(({ element }) => objectKind(element) === kind);
  const found = objects.find(({ name, localIdentifier }, index) =>
    [name, localIdentifier, index].includes(which),
  );
  if (found?.kind === 'unreadable') throw found.error;
  if (found) return found;
  const names = objects.map((object, index) => object.localIdentifier || object.name || index);
  const others = names.length > 0 ? `It has ${JSON.stringify(names)}` : 'It has none';
  throw new RangeError(`${labelPath} has no ${kind} ${JSON.stringify(which)}. ${others}.`);
}

/** A label's table, by name, local identifier or position among its tables. */
export function readTable(labelPath: string, which: string | number = 0): ObjectSource & Table {
  return pick(labelPath, 'table', which) as ObjectSource & Table;
}

/** A label's array, by name, local identifier or position among its arrays. */
export function readArray(labelPath: string, which: string | number = 0): ObjectSource & DataArray {
  return pick(labelPath, 'array', which) as ObjectSource & DataArray;
}
