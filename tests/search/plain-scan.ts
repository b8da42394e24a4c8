import { readFileSync } from 'node:fs';
import { XMLParser } from 'fast-xml-parser';

// A second reading of labels and of conditions, which shares no code with the product.

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  removeNSPrefix: true,
  parseTagValue: false,
  ignorePiTags: true,
  htmlEntities: true,
});
const nameOf = (node) => Object.keys(node).find((key) => key !== ':@');
const isLeaf = (node) => node[nameOf(node)].every((inner) => '#text' in inner);
const tidy = (text) => text.replace(/\s+/g, ' ').trim();
const textOf = (node) => tidy(node[nameOf(node)].map((inner) => inner['#text']).join(''));

/** Each value in the two areas: `{ path, names, text, unit }`, with the names of its classes. */
export function scanValues(file) {
  const values = [];
  const visit = (nodes, path, outerNames, isCounted) => {
    const elements = nodes.filter((node) => !('#text' in node));
    const naming = elements.filter(
      (node) => isLeaf(node) && /^name$|_(name|id)$/.test(nameOf(node)),
    );
    const names = [...outerNames, ...naming.map(textOf)];
    for (const node of elements) {
      const name = nameOf(node);
      if (/(Internal|External)_Reference$|_reference$/.test(name)) continue;
      const isArea = /^(Mission|Discipline)_Area$/.test(name);
      if (!isLeaf(node)) visit(node[name], [...path, name], names, isCounted || isArea);
      else if (isCounted && textOf(node)) {
        const unit = node[':@']?.['@_unit'] ?? '';
        values.push({ path: [...path, name], names, text: textOf(node), unit });
      }
    }
  };
  visit(parser.parse(readFileSync(file, 'utf8')), [], [], false);
  return values;
}

const SECONDS = { microseconds: 1n, ms: 1000n, s: 1_000_000n, min: 60_000_000n };

/** A number as a whole count of 1e-60, or a time in nanoseconds. */
export function exactly(text, unit = '') {
  const time = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(?:\.(\d{1,9}))?Z$/.exec(text);
  if (time) {
    const nanoseconds = BigInt((time[2] ?? '').padEnd(9, '0'));
    return { kind: 'time', size: BigInt(Date.parse(`${time[1]}Z`)) * 1_000_000n + nanoseconds };
  }
  const [, sign, whole, fraction = '', power = 0] =
    /^([+-]?)(\d+)(?:\.(\d*))?(?:e([+-]?\d\d?))?$/i.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const digits =
    BigInt(sign + whole + fraction) * 10n ** BigInt(60 + Number(power) - fraction.length);
  return { kind: unit in SECONDS ? 'duration' : unit, size: digits * (SECONDS[unit] ?? 1n) };
}

const HOLDS = {
  '=': (a, b) => a === b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
};

/** A condition, as text and as a test of a product's values, made from values that some label has. */
export function conditionFrom(one, other, pick) {
  const steps = one.path.slice(-pick([1, 1, 2]));
  const entries = one.names.length > 0 && pick([true, false]) ? [pick(one.names)] : [];
  const name =
    pick([steps.join('/'), steps.join('/').toUpperCase()]) +
    entries.map((entry) => `[${entry.toLowerCase()}]`).join('');
  const covers = ({ path, names }) =>
    path.slice(-steps.length).join('/').toLowerCase() === steps.join('/').toLowerCase() &&
    entries.every((entry) => names.some((own) => own.toLowerCase() === entry.toLowerCase()));
  const made = (rest, passes) => ({
    text: name + rest,
    holds: (values) => values.some((value) => covers(value) && passes(value)),
  });
  const bound = exactly(one.text, one.unit);
  const within = (tests) => (value) => {
    const own = exactly(value.text, value.unit);
    return (
      own?.kind === bound.kind && tests.every(([sign, { size }]) => HOLDS[sign](own.size, size))
    );
  };
  const form = pick(['*', '=', '=', '>', '>=', '<', '<=', '..']);
  if (form === '*' || /["\\]/.test(one.text)) return made('=*', () => true);
  if (!bound) {
    return made(
      `="${one.text.toUpperCase()}"`,
      ({ text }) => text.toLowerCase() === one.text.toLowerCase(),
    );
  }
  const far = exactly(other.text, other.unit);
  if (form === '..' && far?.kind === bound.kind && far.size >= bound.size) {
    const range = `=${one.text}${one.unit}..${other.text}${other.unit}`;
    return made(
      range,
      within([
        ['>=', bound],
        ['<=', far],
      ]),
    );
  }
  const sign = form === '..' ? '=' : form;
  return made(sign + one.text + one.unit, within([[sign, bound]]));
}

/** Picks from lists, in an order that the seed decides. */
export function picker(seed) {
  let state = seed;
  return (items) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return items[Math.floor((state / 2 ** 32) * items.length)];
  };
}
