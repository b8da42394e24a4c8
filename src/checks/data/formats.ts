/** Says how a value differs from a format, if it does. `padded` is the whole field. */
export type FormatTest = (text: string, padded: string) => string | undefined;

const FORMAT = /^%([+-])?(\d+)(?:\.(\d+))?([doxfeEs])$/;

const NOTATIONS: Record<string, { pattern: RegExp; name: string }> = {
  d: { pattern: /^[+-]?\d+$/, name: 'an integer' },
  o: { pattern: /^\+?\d+$/, name: 'an unsigned integer' },
  x: { pattern: /^[\da-f]+$/i, name: 'hexadecimal' },
  f: { pattern: /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/, name: 'a number without an exponent' },
  e: { pattern: /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)e[+-]?\d+$/i, name: 'a number with an exponent' },
};

function decimalsOf(text: string): number {
  const point = text.indexOf('.');
  if (point === -1) return 0;
  const exponent = Math.max(text.indexOf('e'), text.indexOf('E'));
  return (exponent === -1 ? text.length : exponent) - point - 1;
}

/**
 * A `validation_format` is met exactly. A `field_format` only indicates the precision, so a value
 * may have fewer decimals, or any alignment. `undefined` if the format is not one of PDS4's.
 */
export function formatTest(format: string, { exact }: { exact: boolean }): FormatTest | undefined {
  const [, flag, widthText, precisionText, specifier] = FORMAT.exec(format) ?? [];
  if (!specifier) return undefined;
  const width = Number(widthText);
  const notation = NOTATIONS[specifier.toLowerCase()];
  const precision = precisionText && /[feE]/.test(specifier) ? Number(precisionText) : undefined;
  return (text, padded) => {
    if (notation && !notation.pattern.test(text)) return `is not ${notation.name}`;
    if (text.length > width) return `has ${text.length} characters`;
    if (precision !== undefined) {
      const decimals = decimalsOf(text);
      if (decimals > precision || (exact && decimals < precision)) {
        return `has ${decimals} ${decimals === 1 ? 'digit' : 'digits'} after the point`;
      }
    }
    if (!exact) return undefined;
    if (flag === '-' && padded.startsWith(' ')) return 'is not aligned left';
    return flag === '+' && padded.endsWith(' ') ? 'is not aligned right' : undefined;
  };
}
