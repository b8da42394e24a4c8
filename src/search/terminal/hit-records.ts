import type { Value } from '../../attributes/model.ts';
import { fitsDouble, isNumber } from '../../attributes/numbers.ts';
import { cellText, valueText, type ChosenColumn } from '../downloads/chosen-columns.ts';
import { pdfAddress } from '../documents/quote-document.ts';
import type { Hit, Results } from '../engine/searcher.ts';
import { exactnessOf } from '../keywords/reading.ts';

/** A number is a JSON number, unless that would lose a digit or a unit of another kind. */
function jsonValue(value: Value, { kind, unit }: ChosenColumn): number | string {
  const { text } = value;
  const isPlain = kind === 'number' && isNumber(text) && (value.unit || unit) === unit;
  return isPlain && fitsDouble(text) ? Number(text) : valueText({ ...value, entries: [] }, unit);
}

function columnFields(columns: ChosenColumn[], product: number): object {
  const byName = <Field>(
    some: ChosenColumn[],
    field: (column: ChosenColumn) => Field,
  ): object | undefined =>
    some.length > 0 ? Object.fromEntries(some.map((one) => [one.name, field(one)])) : undefined;
  const own = (column: ChosenColumn): Value[] => column.values.get(product) ?? [];
  const withUnits = columns.filter((column) =>
    own(column).some(({ unit }) => unit && unit === column.unit),
  );
  const inEntries = columns.filter((column) => own(column).some(({ entries }) => entries.length));
  return {
    values: byName(columns, (column) => own(column).map((value) => jsonValue(value, column))),
    units: byName(withUnits, ({ unit }) => unit),
    entries: byName(inEntries, (column) => own(column).map(({ entries }) => entries.join(' / '))),
  };
}

/** What `--json` prints of a hit. */
export function hitRecord(
  results: Results,
  hit: Hit,
  product: number,
  columns: ChosenColumn[],
): object {
  const { lid, vid, title, page } = hit.row;
  const exactness = exactnessOf(results.reading);
  const match = exactness === 'exact' ? undefined : exactness;
  const dropped = hit.missing?.length ? hit.missing : undefined;
  const { corrected } = results.reading;
  const pdf = hit.pdf && pdfAddress(hit.row.dataBase ?? '', hit.pdf);
  return {
    lid,
    vid,
    title,
    page,
    match,
    corrected,
    dropped,
    pdf,
    ...columnFields(columns, product),
  };
}

export function hitLines(hit: Hit, product: number, columns: ChosenColumn[]): string[] {
  const { lid, vid, title, page } = hit.row;
  const values = columns.map(
    (column) => `  ${column.name}: ${cellText(column, product) || '(none)'}`,
  );
  const { pdf, attribute } = hit;
  const reasons = [
    pdf && `  ${pdfAddress(hit.row.dataBase ?? '', pdf)}: ${pdf.passage.join('')}`,
    attribute && `  ${attribute.name}: ${attribute.value.join('')}`,
  ].filter((line) => line !== undefined);
  return [title, `  ${lid}::${vid}`, `  ${page}`, ...reasons, ...values];
}
