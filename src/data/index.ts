export type { DataArray } from './array.ts';
export { DataError } from './data-error.ts';
export { readArray, readDataObjects, readTable } from './data-objects.ts';
export type { DataObject, ObjectSource, UnreadableObject } from './data-objects.ts';
export { openArray, openTable } from './file-bytes.ts';
export type { Row, Table, TableField } from './table.ts';
export type { Cell, Complex, Range, Value } from './values.ts';
