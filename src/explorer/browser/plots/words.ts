import { counted, formatCount } from '../../../markup/quantities.ts';
import { formatRoughly, formatValue, withUnit } from '../../../previews/format-value.ts';

import { ROW_NUMBER, type AxisValues, type Series } from '../../protocol.ts';
import { columnName } from '../../../previews/tables/columns.ts';
import { holdsTimes, type Sheet } from '../../sheet.ts';
import { timeText } from './ticks.ts';

/** A column, or the row number, as an axis shows it. */
export interface Quantity {
  name: string;
  unit: string;
  isTime: boolean;
  text(value: number): string;
}

export function plainQuantity(name: string): Quantity {
  return { name, unit: '', isTime: false, text: (value) => formatRoughly(value, 10) };
}

export function axisQuantity({ title, isTime }: AxisValues): Quantity {
  return isTime ? { name: title, unit: '', isTime, text: timeText } : plainQuantity(title);
}

export function valueWords({ name, text, unit }: Quantity, value = NaN): string {
  return `${name}: ${text(value)} ${unit}`.trimEnd();
}

export function quantityOf(sheet: Sheet, index: number, coordinates?: AxisValues): Quantity {
  if (coordinates) return axisQuantity(coordinates);
  if (index === ROW_NUMBER) {
    return { name: `${sheet.rowTitle} number`, unit: '', isTime: false, text: formatCount };
  }
  const column = sheet.column(index);
  const { scalar } = column.field;
  const isTime = holdsTimes(column.field);
  const name = `${scalar.type.kind === 'complex' ? 'Magnitude of ' : ''}${columnName(column)}`;
  const text = isTime ? timeText : (value: number): string => formatValue(value, scalar);
  return { name, unit: isTime ? '' : scalar.unit, isTime, text };
}

/** One title for the quantities that share an axis. */
export function axisTitle(quantities: Quantity[]): string {
  const [first, second] = quantities;
  if (first && !second) return withUnit(first.name, first.unit);
  return [...new Set(quantities.map(({ unit }) => unit || 'no unit'))].join(', ');
}

const total = (all: Series[], count: (series: Series) => number): number =>
  all.reduce((sum, series) => sum + count(series), 0);

export const isThinned = (all: Series[]): boolean => all.some(({ x, found }) => x.length < found);

/** What is drawn, from how many rows, and what is left out. */
export function plotCoverage(whole: Series[], shown: Series[], logarithmic: boolean): string {
  const [first] = whole;
  const rows = first ? first.found + first.lacking : 0;
  const lacking = total(whole, (series) => series.lacking);
  const found = counted(
    total(shown, (series) => series.found),
    'point',
  );
  const drawn = formatCount(total(shown, ({ x }) => x.length));
  const sentences = [
    shown === whole ? `${found} from ${counted(rows, 'row')}.` : `${found} in or near this view.`,
    isThinned(shown) && `They are thinned to ${drawn}, with every extreme kept. Zoom in for more.`,
    lacking > 0 &&
      `Left out: ${formatCount(lacking)} with an empty, special, unreadable or out-of-range value.`,
    logarithmic &&
      whole.some(({ y }) => y.some((value) => value <= 0)) &&
      'Values of zero or less cannot be shown on this axis.',
  ];
  return sentences.filter(Boolean).join(' ');
}
