import { append } from '../collections.ts';
import { compareText } from '../pds4/identifiers.ts';
import { commonestUnit, measureOf, type AttributeInfo } from './info.ts';
import { compareExactly, inUnit } from './measures.ts';
import { attributeOf } from './model.ts';
import { shortestNames, textKey, withEntries } from './names.ts';

function rangeOf(
  parts: AttributeInfo[],
  whole: Pick<AttributeInfo, 'kind' | 'unit'>,
): AttributeInfo['range'] {
  const ends = parts
    .filter(({ kind }) => kind === whole.kind)
    .flatMap(({ range, unit }) =>
      (range ? [range.min, range.max] : []).flatMap(
        (text) => inUnit({ text, unit }, whole.unit) ?? [],
      ),
    )
    .sort((a, b) => compareExactly({ text: a, unit: '' }, { text: b, unit: '' }, whole.kind));
  const [min, max] = [ends[0], ends.at(-1)];
  return min && max ? { min, max } : undefined;
}

function mergeOne(parts: AttributeInfo[]): AttributeInfo {
  const units: Record<string, number> = {};
  for (const [unit, count] of parts.flatMap((part) => Object.entries(part.units))) {
    units[unit] = (Object.hasOwn(units, unit) ? (units[unit] ?? 0) : 0) + count;
  }
  const values = new Map<string, { value: string; count: number }>();
  for (const { value, count } of parts.flatMap((part) => part.values)) {
    const known = values.get(textKey(value));
    values.set(textKey(value), {
      value: known?.value ?? value,
      count: (known?.count ?? 0) + count,
    });
  }
  const entries = parts.flatMap((part) => part.entries);
  const measure = { kind: measureOf(parts).kind, unit: commonestUnit([units]) };
  const range = rangeOf(parts, measure);
  const most = (list: 'values' | 'entries'): number =>
    parts.reduce((length, part) => Math.max(length, part[list].length), 20);
  return {
    ...(parts[0] as AttributeInfo),
    ...measure,
    units,
    range,
    count: parts.reduce((sum, { count }) => sum + count, 0),
    values: [...values.values()].sort((a, b) => b.count - a.count).slice(0, most('values')),
    varies: parts.some(({ varies }) => varies) || values.size > 1 || range?.min !== range?.max,
    entries: [...new Map(entries.map((one) => [withEntries('', one), one])).values()].slice(
      0,
      most('entries'),
    ),
    definition: parts.find(({ definition }) => definition)?.definition ?? '',
  };
}

/** The attributes of several sites as those of one. */
export function mergeAttributes(lists: readonly (readonly AttributeInfo[])[]): AttributeInfo[] {
  const byKey = new Map<string, AttributeInfo[]>();
  for (const attribute of lists.flat()) {
    if (attribute.name) append(byKey, attributeOf(attribute.steps).key, attribute);
  }
  const merged = [...byKey].sort(([a], [b]) => compareText(a, b)).map(([, all]) => mergeOne(all));
  const names = shortestNames(merged.map(({ steps }) => steps));
  return merged.map((attribute, i) => ({ ...attribute, name: names[i] ?? attribute.name }));
}
