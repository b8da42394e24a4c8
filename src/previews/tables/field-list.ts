import { html, type Markup } from '../../markup/html.ts';
import { counted } from '../../markup/quantities.ts';
import { child, numberValue, value, valueOf, type Element } from '../../pds4/element.ts';
import { constantWords } from '../format-value.ts';
import { scrollRegion } from '../scroll-region.ts';

/** A longer list starts folded. */
const OPEN_ROWS = 20;
const DEEPEST_INDENT = 4;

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

function row(element: Element, depth: number, type: string, fallback: string): Markup {
  const notes = storageNotes(element, child(element, 'Special_Constants'));
  const indent = depth > 0 && html` class="depth-${Math.min(depth, DEEPEST_INDENT)}"`;
  return html`<tr><th scope="row"${indent}>${value(element, 'name') || fallback}</th><td>${type}</td><td>${value(element, 'unit')}</td><td>${value(element, 'description')}${notes && html` <span class="muted">${notes}</span>`}</td></tr>`;
}

function bitsOf(field: Element): string {
  const first = value(field, 'start_bit_location') || value(field, 'start_bit');
  const last = value(field, 'stop_bit_location') || value(field, 'stop_bit');
  return first === last ? `bit ${first}` : `bits ${first}–${last}`;
}

/** The fields, groups and bit fields of a record, and how many there are of each. */
export function fieldList(record: Element, title: string): { markup?: Markup; facts: string[] } {
  const rows: Markup[] = [];
  let [fields, groups, bitFields] = [0, 0, 0];
  const add = (parent: Element | undefined, depth: number): void => {
    for (const element of parent?.children ?? []) {
      if (element.name === 'Field_Bit') {
        bitFields++;
        rows.push(
          row(element, depth, `${value(element, 'data_type')}, ${bitsOf(element)}`, 'Bits'),
        );
      } else if (element.name.startsWith('Field_')) {
        fields++;
        rows.push(row(element, depth, value(element, 'data_type'), 'Unnamed'));
        add(child(element, 'Packed_Data_Fields'), depth + 1);
      } else if (element.name.startsWith('Group_Field_')) {
        groups++;
        const repetitions = counted(numberValue(element, 'repetitions') ?? 0, 'repetition');
        rows.push(row(element, depth, `Group, ${repetitions}`, 'Group'));
        add(element, depth + 1);
      }
    }
  };
  add(record, 0);

  const facts = [counted(fields, 'field')];
  if (groups > 0) facts.push(counted(groups, 'group'));
  if (bitFields > 0) facts.push(counted(bitFields, 'bit field'));
  if (rows.length === 0) return { facts };
  const table = html`<table class="fields"><thead><tr><th scope="col">Field</th><th scope="col">Type</th><th scope="col">Unit</th><th scope="col">Description</th></tr></thead><tbody>${rows}</tbody></table>`;
  const region = scrollRegion(`Fields of ${title}`, table);
  if (rows.length <= OPEN_ROWS) return { markup: region, facts };
  return {
    markup: html`<details><summary>${facts.join(', ')}</summary>${region}</details>`,
    facts,
  };
}
