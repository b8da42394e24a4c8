import { orderedAxes } from '../data/array-layout.ts';
import { objectKind, recordOf } from '../data/description.ts';
import { counted, formatBytes, formatCount } from '../markup/quantities.ts';
import { child, numberValue, oncePerElement, value, type Element } from '../pds4/element.ts';
import { withUnit } from './format-value.ts';
import { fieldList, storageNotes, type FieldRow } from './tables/field-list.ts';

export interface ArrayStructure {
  /** Slowest first. */
  axes: { name: string; elements: string }[];
  dataType: string;
  unit: string;
  storage: string;
}

export interface ObjectDetails {
  /** The object's own name, or else its kind. */
  title: string;
  kind: string;
  facts: string[];
  description: string;
  fields: FieldRow[];
  array: ArrayStructure | undefined;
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

function arrayStructure(array: Element): ArrayStructure {
  const element = child(array, 'Element_Array');
  return {
    axes: orderedAxes(array).map((axis) => ({
      name: withUnit(value(axis, 'axis_name') || 'Unnamed', value(axis, 'unit')),
      elements: formatCount(numberValue(axis, 'elements') ?? 0),
    })),
    dataType: value(element, 'data_type'),
    unit: value(element, 'unit'),
    storage: storageNotes(element, child(array, 'Special_Constants')),
  };
}

const sharedFieldList = oncePerElement(fieldList);

const NAMED_FACTS = ['encoding_standard_id', 'parsing_standard_id', 'kernel_type', 'encoding_type'];

/** What a label says of one data object, of any class and however faulty. */
export const objectDetails = oncePerElement((object): ObjectDetails => {
  const kind = kindOf(object.name);
  const title =
    value(object, 'name') || value(object, 'title') || value(object, 'local_identifier') || kind;
  const facts: string[] = [];
  let fields: FieldRow[] = [];
  let array: ArrayStructure | undefined;

  const records = numberValue(object, 'records');
  if (records !== undefined) facts.push(counted(records, 'record'));
  const record = recordOf(object);
  if (record) {
    const list = sharedFieldList(record);
    facts.push(...list.facts);
    fields = list.rows;
    const delimiter = value(object, 'field_delimiter');
    if (delimiter) facts.push(`separated by ${delimiter.toLowerCase().replaceAll('_', ' ')}`);
  } else if (objectKind(object) === 'array') {
    array = arrayStructure(object);
    const shape = array.axes.map(({ elements }) => elements).join(' × ');
    if (shape) facts.push(`${shape} ${shape === '1' ? 'element' : 'elements'}`);
    facts.push(array.dataType);
  } else {
    for (const name of NAMED_FACTS) facts.push(value(object, name));
  }
  const length = numberValue(object, 'object_length');
  const offset = numberValue(object, 'offset');
  if (length) facts.push(formatBytes(length));
  if (offset) facts.push(`at offset ${formatCount(offset)}`);
  const description = value(object, 'description');
  return { title, kind, facts: facts.filter(Boolean), description, fields, array };
});
