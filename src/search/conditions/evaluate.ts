import { attributesNamed, measureOf, type AttributeInfo } from '../../attributes/info.ts';
import { isConvertible } from '../../attributes/measures.ts';
import { attributeOf } from '../../attributes/model.ts';
import { entryKey, parseName, withEntries, type Name } from '../../attributes/names.ts';
import { fromWritten } from '../../attributes/packed.ts';
import type { ConditionAnswer } from '../keywords/attribute-search.ts';
import type { Condition } from '../keywords/parse-query.ts';
import { QueryError } from '../keywords/query.ts';
import type { ColumnReader } from '../store/column-reader.ts';
import { eachLoading } from '../store/key-blocks.ts';
import { selectColumn } from './selection.ts';
import { unknownNameNotice } from './unknown-name.ts';
import { examplesFor, valueTest, type ValueTest } from './value-test.ts';

const ENTRIES_SUGGESTED = 8;

/** Sets `holds` for each product with a value that passes. Each distinct value is tested once. */
async function markPassing(
  reader: ColumnReader,
  attribute: number,
  { entries }: Name,
  test: ValueTest,
  holds: Uint8Array,
): Promise<void> {
  await eachLoading(Array(reader.blockCount).keys(), async (block) => {
    const selected = await selectColumn(reader, attribute, block, entries);
    if (!selected) return;
    const { products, values, valueAt } = selected.column;
    const passes = values.map((value) => test.passes(fromWritten(value)));
    for (let i = 0; i < products.length; i++) {
      if (passes[valueAt[i] ?? 0] && selected.inEntries(i)) holds[products[i] ?? 0] = 1;
    }
  });
}

/** Names the entries that there are, where brackets ask for another. */
function entryNotices(name: Name, covered: AttributeInfo[]): string[] {
  const known = covered.flatMap(({ entries }) => entries);
  const keys = new Set(known.flat().map(entryKey));
  if (known.length === 0 || name.entries.every((entry) => keys.has(entryKey(entry)))) return [];
  const listed = [...new Set(known.map((entries) => withEntries('', entries)))];
  const more = listed.length > ENTRIES_SUGGESTED ? ' and others' : '';
  return [`${name.path} has the entries ${listed.slice(0, ENTRIES_SUGGESTED).join(', ')}${more}.`];
}

/**
 * The products that satisfy a condition. `known` decides what its name means: it is the site's own
 * list, or that of a larger whole.
 */
export async function evaluateCondition(
  reader: ColumnReader,
  productCount: number,
  condition: Condition,
  known: readonly AttributeInfo[],
): Promise<ConditionAnswer> {
  const name = parseName(condition.name);
  const covered = name ? attributesNamed(known, name) : [];
  if (!name || covered.length === 0) {
    const notice = unknownNameNotice(
      known,
      name?.path ?? condition.name,
      'it was searched as words',
    );
    return { holds: undefined, notices: [notice] };
  }
  const { unit } = measureOf(covered);
  const tests = new Map(
    covered.map((attribute) => {
      const usualUnit = isConvertible(attribute.unit, unit) ? unit : attribute.unit;
      return [attributeOf(attribute.steps).key, valueTest(condition, attribute, usualUnit)];
    }),
  );
  const holds = new Uint8Array(productCount);
  const lastStep = { ...name, steps: [{ prefix: '', name: name.steps.at(-1)?.name ?? '' }] };
  await eachLoading(attributesNamed(reader.attributes, lastStep), async (own) => {
    const test = tests.get(attributeOf(own.steps).key);
    if (test) await markPassing(reader, reader.attributes.indexOf(own), name, test, holds);
  });

  const all = [...tests.values()];
  const isEmpty = !holds.includes(1);
  if (isEmpty && all.every(({ fault }) => fault)) {
    const examples = examplesFor(condition.name, covered[0] as AttributeInfo);
    throw new QueryError(`Cannot use ${condition.text}: ${all[0]?.fault}. Write ${examples}.`);
  }
  const units = new Set(all.flatMap(({ assumedUnit }) => assumedUnit || []));
  const notices = [...units].map(
    (assumed) => `${condition.text} is read in ${assumed}, the commonest unit of ${name.path}.`,
  );
  return { holds, notices: isEmpty ? [...notices, ...entryNotices(name, covered)] : notices };
}
