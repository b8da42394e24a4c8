import { queryAddress } from '../addresses/links.ts';
import { conditionFor } from '../attributes/condition.ts';
import { COMMON_NAMESPACE, dictionaryId, type Attribute, type Value } from '../attributes/model.ts';
import { readAttributes } from '../attributes/read.ts';
import { append } from '../collections.ts';
import { shorten } from '../markup/quantities.ts';
import type { Element } from '../pds4/element.ts';
import { dictionaryName } from '../vocabulary/dictionary-names.ts';
import { capitalise, lowerWords } from '../vocabulary/plain-words.ts';
import type { Page } from './page.ts';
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
const ROWS_SHOWN = 24;
const VALUES_SHOWN = 12;
/** A longer text is prose, which nobody looks for as a whole. */
const LONGEST_LINKED = 200;

const wordsByKey = new Map<string, { own: string; withClass: string }>();

/** A name of one word, such as `name` or `x`, says little without its class. */
function wordsFor({ key, name, namespace, steps }: Attribute): { own: string; withClass: string } {
  let words = wordsByKey.get(key);
  if (!words) {
    const [own, holder] = [lowerWords(name), lowerWords(steps.at(-2)?.name ?? '')];
    const withClass = capitalise(holder && !holder.endsWith(' area') ? `${holder}: ${own}` : own);
    const isVague = namespace !== COMMON_NAMESPACE && !own.includes(' ');
    words = { own: isVague ? withClass : capitalise(own), withClass };
    wordsByKey.set(key, words);
  }
  return words;
}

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
  const keyByName = new Map<string, string>();
  const clashing = new Set<string>();
  for (const found of all) {
    const { attribute, entries } = found;
    append(
      byRow,
      entries.length > 0 ? [attribute.key, ...entries].join('\n') : attribute.key,
      found,
    );
    const { own } = wordsFor(attribute);
    if ((keyByName.get(own) ?? attribute.key) !== attribute.key) clashing.add(own);
    keyByName.set(own, attribute.key);
  }
  return [...byRow.values()].map((row) => {
    const { attribute, entries } = row[0] as Found;
    const { own, withClass } = wordsFor(attribute);
    const words = clashing.has(own) ? withClass : own;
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
export function parametersSection(page: Page, label: Element): Section | undefined {
  const byDictionary = new Map<string, Found[]>();
  for (const found of readAttributes(label, page.site.indexFields)) {
    // The name of an entry stands beside each of the entry's values.
    if (found.text !== found.entries.at(-1)) append(byDictionary, found.attribute.namespace, found);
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
