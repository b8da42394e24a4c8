import { queryAddress } from '../addresses/links.ts';
import { conditionFor } from '../attributes/condition.ts';
import { dictionaryId, type Attribute, type Value } from '../attributes/model.ts';
import { readAttributes } from '../attributes/read.ts';
import { append } from '../collections.ts';
import { shorten } from '../markup/quantities.ts';
import type { Element } from '../pds4/element.ts';
import type { ProductInput } from '../plan/inputs.ts';
import { dictionaryName } from '../vocabulary/dictionary-names.ts';
import type { Page } from './page.ts';
import { parameterNames } from './parameter-names.ts';
import { component, section, type Section } from './view.ts';

export interface Parameter {
  name: string;
  /** Each leads to the search for all the products that share it. */
  values: { text: string; unit: string; href: string | undefined }[];
  /** How many more values the full label has. */
  omitted: number;
}

export interface ParametersProps {
  /** `rest` is folded. */
  groups: { heading: string; first: Parameter[]; rest: Parameter[] }[];
}

type Found = Value & { attribute: Attribute; nilReason?: string };

const parametersBlock = component<ParametersProps>('components/Parameters');

/** Of all the groups together. */
const ROWS_SHOWN = 16;
const VALUES_SHOWN = 12;
/** A longer text is prose, which nobody looks for as a whole. */
const LONGEST_LINKED = 200;

function shownValue(page: Page, found: Found): Parameter['values'][number] {
  const { text, unit, attribute, nilReason } = found;
  if (!text) return { text: nilReason ? `none (${nilReason})` : 'none', unit: '', href: undefined };
  if (text.length > LONGEST_LINKED)
    return { text: shorten(text, LONGEST_LINKED), unit, href: undefined };
  const name = page.site.attributeNames?.[attribute.key] ?? attribute.name;
  return { text, unit, href: page.root + queryAddress(conditionFor(name, found)) };
}

function distinct(all: Found[]): Found[] {
  return all.length === 1
    ? all
    : [...new Map(all.map((one) => [`${one.text} ${one.unit}`, one])).values()];
}

/** One row for each attribute, or for each named entry of it. */
function rowsOf(page: Page, all: Found[]): Parameter[] {
  const byRow = new Map<string, Found[]>();
  for (const found of all) {
    const { key } = found.attribute;
    append(byRow, found.entries.length > 0 ? [key, ...found.entries].join('\n') : key, found);
  }
  const rows = [...byRow.values()];
  const names = parameterNames(rows.map((row) => (row[0] as Found).attribute));
  return rows.map((row, at) => {
    const { entries } = row[0] as Found;
    const words = names[at] ?? '';
    const values = distinct(row);
    return {
      name: entries.length > 0 ? `${words} (${entries.join(', ')})` : words,
      values: values.slice(0, VALUES_SHOWN).map((one) => shownValue(page, one)),
      omitted: Math.max(0, values.length - VALUES_SHOWN),
    };
  });
}

/** Shares the rows that are shown among the groups, so that a long one hides no other. */
function rowsPerGroup(lengths: number[]): number {
  let most = ROWS_SHOWN;
  while (most > 2 && lengths.reduce((sum, length) => sum + Math.min(length, most), 0) > ROWS_SHOWN)
    most -= 2;
  return most;
}

/** A product's attributes in plain words, by dictionary. */
export function parametersSection(
  page: Page,
  input: ProductInput,
  label: Element,
): Section | undefined {
  const byDictionary = new Map<string, Found[]>();
  for (const found of [...readAttributes(label, page.site.indexFields), ...input.supplemental]) {
    append(byDictionary, found.attribute.namespace, found);
  }
  const all = [...byDictionary].map(([namespace, found]) => ({
    heading: dictionaryName(dictionaryId(namespace) || (found[0]?.attribute.prefix ?? '')),
    rows: rowsOf(page, found),
  }));
  const most = rowsPerGroup(all.map(({ rows }) => rows.length));
  const groups = all.map(({ heading, rows }) => {
    const shown = rows.length > most + 2 ? most : rows.length;
    return { heading, first: rows.slice(0, shown), rest: rows.slice(shown) };
  });
  return section('parameters', 'Parameters', [groups.length > 0 && parametersBlock({ groups })]);
}
