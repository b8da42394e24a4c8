import { child, collapse, type Element } from '../pds4/element.ts';
import { dataType, type DataType } from './data-types.ts';
import { fault } from './description.ts';
import { parseInteger, parseReal } from './text-values.ts';
import { narrow, type Numeric, type Value } from './values.ts';

export interface Scaling {
  factor: Numeric;
  offset: Numeric;
}

/** How one field or array element is stored, and what turns it into a value. */
export interface Scalar {
  /** As the label spells it. */
  dataType: string;
  type: DataType;
  unit: string;
  scaling: Scaling | undefined;
  constants: Element | undefined;
  /** The most bytes that a field's value can take, where the label says. */
  longest: number | undefined;
}

function scalingTerm(element: Element, term: Element): Numeric | undefined {
  const text = term.text.trim();
  if (!text) return undefined;
  const number = parseInteger(text) ?? parseReal(text);
  if (number !== undefined && Number.isFinite(Number(number))) return number;
  return fault(element, `has ${term.name} "${text.slice(0, 40)}", which is not a number`);
}

/** Reads a field, or an `Element_Array` whose constants are in `owner`. */
export function describeScalar(element: Element, owner = element): Scalar {
  let [name, unit] = ['', ''];
  let longest: number | undefined;
  let factor: Numeric = 1;
  let offset: Numeric = 0;
  for (const part of element.children) {
    if (part.name === 'data_type') name = part.text.trim();
    else if (part.name === 'unit') unit = collapse(part.text);
    else if (part.name.endsWith('field_length')) longest = Number(part.text) || undefined;
    else if (part.name === 'scaling_factor') factor = scalingTerm(owner, part) ?? 1;
    else if (part.name === 'value_offset') offset = scalingTerm(owner, part) ?? 0;
  }
  const type =
    dataType(name) ??
    fault(owner, name ? `has data_type "${name}", which PDS4 does not define` : 'has no data_type');
  const scaling = factor === 1 && offset === 0 ? undefined : { factor, offset };
  const constants = child(owner, 'Special_Constants');
  return { dataType: name, type, unit, scaling, constants, longest };
}

const isWhole = (term: Numeric): boolean => typeof term === 'bigint' || Number.isSafeInteger(term);

/** Stored × factor + offset. Integers scaled by integers stay exact at any size. */
export function scaler({ type, scaling }: Scalar): ((stored: Value) => Value) | undefined {
  if (!scaling) return undefined;
  const [factor, offset] = [Number(scaling.factor), Number(scaling.offset)];
  const exact = type.kind === 'integer' && isWhole(scaling.factor) && isWhole(scaling.offset);
  return (stored) => {
    if (typeof stored === 'number' || typeof stored === 'bigint') {
      const product = Number(stored) * factor;
      if (!exact || Math.abs(product) + Math.abs(offset) <= Number.MAX_SAFE_INTEGER) {
        return product + offset;
      }
      return narrow(BigInt(stored) * BigInt(scaling.factor) + BigInt(scaling.offset));
    }
    if (stored === null || typeof stored !== 'object') return stored;
    return { real: stored.real * factor + offset, imaginary: stored.imaginary * factor };
  };
}
