import { textDecoder } from '../../data/decoder.ts';
import type { Field } from '../../data/fields.ts';
import { maskOf } from '../../data/special-constants.ts';
import { value, type Element } from '../../pds4/element.ts';
import type { ValueFault } from './faults.ts';
import { formatTest } from './formats.ts';
import { rangeTest } from './ranges.ts';
import { typeRule } from './type-rules.ts';

/** What a label asks of a field that is stored as text. A test is absent if it asks nothing. */
interface TextRules {
  isOfType(text: string): boolean;
  isConstant: ((text: string) => boolean) | undefined;
  testFormat: ((text: string, padded: string) => ValueFault | undefined) | undefined;
  testRange: ((text: string) => ValueFault | undefined) | undefined;
}

function formatRule(field: Element): TextRules['testFormat'] {
  // In a binary table, a format only says how to print a value.
  if (field.name === 'Field_Binary') return undefined;
  const exact = value(field, 'validation_format') !== '';
  const name = exact ? 'validation_format' : 'field_format';
  const format = value(field, name);
  const test = formatTest(format, { exact });
  if (!test) return undefined;
  return (text, padded) => {
    const difference = test(text, padded);
    if (!difference) return undefined;
    return {
      code: exact ? 'value-format' : 'value-format-advisory',
      problem: `which ${difference}, against its ${name} ${format}. Correct the value or the format.`,
    };
  };
}

function makeRules({ element, scalar }: Field): TextRules {
  const mask = maskOf(scalar, 0);
  const testCell = rangeTest(element, scalar);
  const decode = testCell && textDecoder(scalar);
  return {
    isOfType: typeRule(scalar),
    isConstant: mask && ((text) => mask.byText(text) !== undefined),
    testFormat: formatRule(element),
    testRange: decode && ((text) => testCell(decode(text))),
  };
}

/** Sibling labels share their fields, and so these. */
const known = new WeakMap<Field, TextRules>();

export function textRules(field: Field): TextRules {
  const rules = known.get(field) ?? makeRules(field);
  known.set(field, rules);
  return rules;
}
