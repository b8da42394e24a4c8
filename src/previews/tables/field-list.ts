import { counted } from '../../markup/quantities.ts';
import { child, numberValue, value, valueOf, type Element } from '../../pds4/element.ts';
import { constantWords } from '../format-value.ts';

/** A field, a group or a bit field, as its label describes it. */
export interface FieldRow {
  name: string;
  /** How many groups or packed fields lie around it. */
  depth: number;
  type: string;
  unit: string;
  description: string;
  storage: string;
}

/** The scaling and special constants of a field or array, in words. */
export function storageNotes(scaled: Element | undefined, constants: Element | undefined): string {
  const factor = value(scaled, 'scaling_factor');
  const offset = value(scaled, 'value_offset');
  const times = factor && Number(factor) !== 1 ? ` × ${factor}` : '';
  const plus = Number(offset) !== 0 ? ` + ${offset}`.replace('+ -', '− ') : '';
  const scaling = times || plus ? `Value = stored${times}${plus}.` : '';
  if (!constants?.children.length) return scaling;
  const listed = constants.children.map((constant) => {
    const { name } = constant;
    const words = name.startsWith('valid_') ? name.replace('_', ' ') : constantWords(name);
    return `${words} ${valueOf(constant)}`;
  });
  return `${scaling} Constants: ${listed.join(', ')}.`.trimStart();
}

function row(element: Element, depth: number, type: string, fallback: string): FieldRow {
  return {
    name: value(element, 'name') || fallback,
    depth,
    type,
    unit: value(element, 'unit'),
    description: value(element, 'description'),
    storage: storageNotes(element, child(element, 'Special_Constants')),
  };
}

function bitsOf(field: Element): string {
  const first = value(field, 'start_bit_location') || value(field, 'start_bit');
  const last = value(field, 'stop_bit_location') || value(field, 'stop_bit');
  return first === last ? `bit ${first}` : `bits ${first}–${last}`;
}

/** The fields, groups and bit fields of a record, and how many there are of each. */
export function fieldList(record: Element): { rows: FieldRow[]; facts: string[] } {
  const rows: FieldRow[] = [];
  const counts = { fields: 0, groups: 0, bitFields: 0 };
  const add = (parent: Element | undefined, depth: number): void => {
    for (const element of parent?.children ?? []) {
      if (element.name === 'Field_Bit') {
        counts.bitFields++;
        const type = `${value(element, 'data_type')}, ${bitsOf(element)}`;
        rows.push(row(element, depth, type, 'Bits'));
      } else if (element.name.startsWith('Field_')) {
        counts.fields++;
        rows.push(row(element, depth, value(element, 'data_type'), 'Unnamed'));
        add(child(element, 'Packed_Data_Fields'), depth + 1);
      } else if (element.name.startsWith('Group_Field_')) {
        counts.groups++;
        const repetitions = counted(numberValue(element, 'repetitions') ?? 0, 'repetition');
        rows.push(row(element, depth, `Group, ${repetitions}`, 'Group'));
        add(element, depth + 1);
      }
    }
  };
  add(record, 0);

  const facts = [counted(counts.fields, 'field')];
  if (counts.groups > 0) facts.push(counted(counts.groups, 'group'));
  if (counts.bitFields > 0) facts.push(counted(counts.bitFields, 'bit field'));
  return { rows, facts };
}
