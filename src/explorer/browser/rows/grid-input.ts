import type { Grid } from './grid.ts';
import { placeAfterKey } from './selection.ts';

/** The pixels of one line, where a wheel counts in lines. */
const WHEEL_LINE = 26;

function numberOf(target: Element | null, name: 'row' | 'column'): number | undefined {
  const text = target?.closest<HTMLElement>(`[data-${name}]`)?.dataset[name];
  return text === undefined ? undefined : Number(text);
}

/** Lets keys, pointers and the wheel work a grid as they do a spreadsheet. */
export function listenToGrid(grid: Grid, columns: number, sortBy: (column: number) => void): void {
  const { table } = grid;
  table.onkeydown = (event) => {
    const isCommand = event.ctrlKey || event.metaKey;
    const place = event.altKey ? undefined : placeAfterKey(event, grid.active, grid.page);
    if (place) grid.goTo(place, event.shiftKey);
    else if (event.key === 's' && !isCommand) sortBy(grid.active.column);
    else if (event.key === 'a' && isCommand) {
      grid.active = { row: 0, column: 0 };
      grid.anchor = { row: grid.rows - 1, column: columns - 1 };
      grid.draw();
    } else return;
    event.preventDefault();
  };

  /** A row's number selects the whole row. */
  const select = (target: Element | null, extend: boolean): void => {
    const [row, column] = [numberOf(target, 'row'), numberOf(target, 'column')];
    if (row === undefined) return;
    if (column === undefined) {
      grid.anchor = { row: extend ? grid.anchor.row : row, column: columns - 1 };
      grid.goTo({ row, column: 0 }, true);
    } else if (!extend || row !== grid.active.row || column !== grid.active.column) {
      grid.goTo({ row, column }, extend);
    }
  };
  let isTouch = false;
  table.onpointerdown = (event) => {
    const target = event.target as Element;
    // A finger that is put down may be about to scroll, so it selects only by a tap.
    isTouch = event.pointerType === 'touch';
    if (isTouch || event.button !== 0 || target.closest('thead')) return;
    table.focus({ preventScroll: true });
    table.setPointerCapture(event.pointerId);
    select(target, event.shiftKey);
  };
  table.onpointermove = ({ pointerId, clientX, clientY }) => {
    if (isTouch || !table.hasPointerCapture(pointerId)) return;
    select(document.elementFromPoint(clientX, clientY), true);
  };
  table.onclick = (event) => {
    const target = event.target as Element;
    const column = numberOf(target, 'column');
    if (target.closest('thead') && column !== undefined) sortBy(column);
    else if (isTouch) select(target, false);
  };

  const onWheel = (event: WheelEvent): void => {
    const { deltaMode, deltaX, deltaY, shiftKey, ctrlKey } = event;
    if (!grid.down.isCompressed || shiftKey || ctrlKey || Math.abs(deltaX) > Math.abs(deltaY))
      return;
    event.preventDefault();
    grid.down.wheel(deltaMode === WheelEvent.DOM_DELTA_PIXEL ? deltaY : deltaY * WHEEL_LINE);
    grid.draw();
  };
  table.parentElement?.addEventListener('wheel', onWheel, { passive: false });
}
