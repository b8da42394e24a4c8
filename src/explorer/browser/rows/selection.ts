import type { Block } from '../../protocol.ts';

/** A cell, by the place of its row in the order on show. */
export interface Place {
  row: number;
  column: number;
}

export function blockBetween(one: Place, other: Place): Block {
  return {
    firstRow: Math.min(one.row, other.row),
    rows: Math.abs(one.row - other.row) + 1,
    firstColumn: Math.min(one.column, other.column),
    columns: Math.abs(one.column - other.column) + 1,
  };
}

/** Whether all of `inner` lies in `outer`. */
export function contains(outer: Block | undefined, inner: Block): boolean {
  return (
    outer !== undefined &&
    inner.firstRow >= outer.firstRow &&
    inner.firstRow + inner.rows <= outer.firstRow + outer.rows &&
    inner.firstColumn >= outer.firstColumn &&
    inner.firstColumn + inner.columns <= outer.firstColumn + outer.columns
  );
}

/** Where a key leads, as in a spreadsheet. The place may lie outside the table. */
export function placeAfterKey(
  { key, ctrlKey, metaKey }: KeyboardEvent,
  { row, column }: Place,
  page: number,
): Place | undefined {
  const isFar = ctrlKey || metaKey;
  const step = isFar ? Infinity : 1;
  const places: Record<string, Place> = {
    ArrowUp: { row: row - step, column },
    ArrowDown: { row: row + step, column },
    ArrowLeft: { row, column: column - step },
    ArrowRight: { row, column: column + step },
    PageUp: { row: row - page, column },
    PageDown: { row: row + page, column },
    Home: { row: isFar ? 0 : row, column: 0 },
    End: { row: isFar ? Infinity : row, column: Infinity },
  };
  return places[key];
}
