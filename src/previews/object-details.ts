import { orderedAxes } from '../data/array-layout.ts';
import { objectKind, recordOf } from '../data/description.ts';
import { html, type Markup } from '../markup/html.ts';
import { counted, formatBytes, formatCount } from '../markup/quantities.ts';
import { child, numberValue, value, type Element } from '../pds4/element.ts';
import { fieldList, storageNotes } from './tables/field-list.ts';
import { scrollRegion } from './scroll-region.ts';

export interface ObjectDetails {
  /** The object's own name, or else its kind. */
  title: string;
  kind: string;
  facts: string[];
  description: string;
  structure: Markup | undefined;
}

const KINDS = new Map(
  Object.entries({
    Table_Character: 'Character table',
    Table_Binary: 'Binary table',
    Table_Delimited: 'Delimited table',
    Table_Delimited_Source_Product_Internal: 'Table of source products',
    Table_Delimited_Source_Product_External: 'Table of external source products',
    Manifest_SIP_Deep_Archive: 'Deep archive manifest',
    Stream_Text: 'Text',
    Encoded_Image: 'Image',
    Encoded_Audio: 'Audio',
    Encoded_Video: 'Video',
    Encoded_Binary: 'Binary data',
    Encoded_Byte_Stream: 'Encoded data',
    Encoded_Native: 'Data in its original format',
    Encoded_External: 'Data in an external format',
    Parsable_Byte_Stream: 'Formatted data',
  }),
);

function kindOf(className: string): string {
  const known = KINDS.get(className);
  if (known) return known;
  const array = /^Array_(\dD)(?:_(\w+))?$/.exec(className);
  if (array) return `${array[1]} ${array[2]?.toLowerCase() ?? 'array'}`;
  return className.replace(/_([A-Z][a-z])?/g, (_, start = '') => ` ${start.toLowerCase()}`);
}

function arrayStructure(array: Element, axes: Element[], title: string): Markup {
  const rows = axes.map((axis) => {
    const elements = formatCount(numberValue(axis, 'elements') ?? 0);
    const unit = value(axis, 'unit');
    return html`<tr><th scope="row">${value(axis, 'axis_name') || 'Unnamed'}${unit && ` (${unit})`}</th><td>${elements}</td></tr>`;
  });
  const element = child(array, 'Element_Array');
  const [type, unit] = [value(element, 'data_type'), value(element, 'unit')];
  const notes = storageNotes(element, child(array, 'Special_Constants'));
  const table = html`<table class="axes"><thead><tr><th scope="col">Axis, slowest first</th><th scope="col">Elements</th></tr></thead><tbody>${rows}</tbody></table>`;
  return html`${scrollRegion(`Axes of ${title}`, table)}${type && html`<p>Each element is <code>${type}</code>${unit && `, in ${unit}`}. ${notes}</p>`}`;
}

const NAMED_FACTS = ['encoding_standard_id', 'parsing_standard_id', 'kernel_type', 'encoding_type'];

/** What a label says of one data object, of any class and however faulty. */
export function objectDetails(object: Element): ObjectDetails {
  const kind = kindOf(object.name);
  const title =
    value(object, 'name') || value(object, 'title') || value(object, 'local_identifier') || kind;
  const facts: string[] = [];
  let structure: Markup | undefined;

  const records = numberValue(object, 'records');
  if (records !== undefined) facts.push(counted(records, 'record'));
  const record = recordOf(object);
  if (record) {
    const list = fieldList(record, title);
    facts.push(...list.facts);
    structure = list.markup;
    const delimiter = value(object, 'field_delimiter');
    if (delimiter) facts.push(`separated by ${delimiter.toLowerCase().replaceAll('_', ' ')}`);
  } else if (objectKind(object) === 'array') {
    const axes = orderedAxes(object);
    const shape = axes.map((axis) => formatCount(numberValue(axis, 'elements') ?? 0)).join(' × ');
    if (shape) facts.push(`${shape} ${shape === '1' ? 'element' : 'elements'}`);
    facts.push(value(child(object, 'Element_Array'), 'data_type'));
    structure = arrayStructure(object, axes, title);
  } else {
    for (const name of NAMED_FACTS) facts.push(value(object, name));
  }
  const [length, offset] = [numberValue(object, 'object_length'), numberValue(object, 'offset')];
  if (length) facts.push(formatBytes(length));
  if (offset) facts.push(`at offset ${formatCount(offset)}`);
  const description = value(object, 'description');
  return { title, kind, facts: facts.filter(Boolean), description, structure };
}
