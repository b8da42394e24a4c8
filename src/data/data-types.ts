import { parseBoolean, parseInteger, parseRadix, parseReal } from './text-values.ts';
import { narrow, type Complex, type Numeric, type Value } from './values.ts';

export type ValueKind = 'integer' | 'real' | 'complex' | 'boolean' | 'time' | 'string';

export interface BinaryType {
  storage: 'binary';
  kind: ValueKind;
  bytes: number;
  signed: boolean;
  littleEndian: boolean;
  read(view: DataView, at: number): Numeric | Complex;
}

export interface TextType {
  storage: 'text';
  kind: ValueKind;
  /** Of `ASCII_Numeric_Base*`, whose constants are written in it too. */
  radix?: 2 | 8 | 16;
  /** `undefined` where the text is not of this type. */
  parse(text: string): Value | undefined;
}

export interface BitStringType {
  storage: 'bits';
  kind: 'integer';
  signed: boolean;
}

export type DataType = BinaryType | TextType | BitStringType;

const TYPES = new Map<string, DataType>();

function binary(
  name: string,
  kind: ValueKind,
  bytes: number,
  littleEndian: boolean,
  read: BinaryType['read'],
): void {
  const signed = !name.startsWith('Unsigned');
  TYPES.set(name, { storage: 'binary', kind, bytes, signed, littleEndian, read });
}

binary('SignedByte', 'integer', 1, false, (view, at) => view.getInt8(at));
binary('UnsignedByte', 'integer', 1, false, (view, at) => view.getUint8(at));
for (const order of ['MSB', 'LSB']) {
  const le = order === 'LSB';
  binary(`Signed${order}2`, 'integer', 2, le, (view, at) => view.getInt16(at, le));
  binary(`Signed${order}4`, 'integer', 4, le, (view, at) => view.getInt32(at, le));
  binary(`Signed${order}8`, 'integer', 8, le, (view, at) => narrow(view.getBigInt64(at, le)));
  binary(`Unsigned${order}2`, 'integer', 2, le, (view, at) => view.getUint16(at, le));
  binary(`Unsigned${order}4`, 'integer', 4, le, (view, at) => view.getUint32(at, le));
  binary(`Unsigned${order}8`, 'integer', 8, le, (view, at) => narrow(view.getBigUint64(at, le)));
  binary(`IEEE754${order}Single`, 'real', 4, le, (view, at) => view.getFloat32(at, le));
  binary(`IEEE754${order}Double`, 'real', 8, le, (view, at) => view.getFloat64(at, le));
  binary(`Complex${order}8`, 'complex', 8, le, (view, at) => ({
    real: view.getFloat32(at, le),
    imaginary: view.getFloat32(at + 4, le),
  }));
  binary(`Complex${order}16`, 'complex', 16, le, (view, at) => ({
    real: view.getFloat64(at, le),
    imaginary: view.getFloat64(at + 8, le),
  }));
}
TYPES.set('SignedBitString', { storage: 'bits', kind: 'integer', signed: true });
TYPES.set('UnsignedBitString', { storage: 'bits', kind: 'integer', signed: false });

const text = (kind: ValueKind, parse: TextType['parse']): TextType => ({
  storage: 'text',
  kind,
  parse,
});
const STRING = text('string', (characters) => characters);
const TIME = text('time', (characters) => characters);
TYPES.set('ASCII_String', STRING);
TYPES.set('ASCII_Real', text('real', parseReal));
TYPES.set('ASCII_Integer', text('integer', parseInteger));
TYPES.set('ASCII_NonNegative_Integer', text('integer', parseInteger));
TYPES.set('ASCII_Boolean', text('boolean', parseBoolean));
for (const radix of [2, 8, 16] as const) {
  const type = text('integer', (digits) => parseRadix(digits, radix));
  TYPES.set(`ASCII_Numeric_Base${radix}`, { ...type, radix });
}
for (const [name, type] of [...TYPES]) TYPES.set(name.toLowerCase(), type);

/** Text types differ between model versions, so any that is not a number or date is a string. */
export function dataType(name: string): DataType | undefined {
  const known = TYPES.get(name) ?? TYPES.get(name.toLowerCase());
  if (known) return known;
  if (/^ASCII_Date/i.test(name)) return TIME;
  return /^(ASCII|UTF8)_/i.test(name) ? STRING : undefined;
}

/** Whether values, or the two parts of complex values, are 32-bit floats. */
export function isSinglePrecision(type: DataType): boolean {
  if (type.storage !== 'binary' || type.kind === 'integer') return false;
  return type.bytes === (type.kind === 'complex' ? 8 : 4);
}
