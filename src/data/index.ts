export { openArray, type DataArray } from './array.ts';
export { DataError } from './data-error.ts';
export { readArray, readDataObjects, readTable } from './data-objects.ts';
export type { DataObject, ObjectSource, UnreadableObject } from './data-objects.ts';
export { openTable, type Row, type Table, type TableField } from './table.ts';
export type { Cell, Complex, Range, Value } from './values.ts';
