import { namesItsClass } from '../attributes/model.ts';
import { endsIn, entryKey, parseName, pathText, type Name } from '../attributes/names.ts';
import { isNumber } from '../attributes/numbers.ts';
import { attribute, valueOf, type Element } from '../pds4/element.ts';
import { parseTime } from '../pds4/times.ts';
import { quantityIn } from '../pds4/units.ts';

/** A name is `name`, `prefix:name` or `Parent/name`, with `[entry]` for one of a named list. */
export interface Findable {
  /** The first element below that has this name, in the order of the label. */
  find(name: string): LabelElement | undefined;
  findAll(name: string): LabelElement[];
}

export interface LabelElement extends Findable {
  /** Without its prefix. */
  name: string;
  /** From the label's root, with the label's prefixes. */
  path: string;
  line: number;
  /** With every digit that the label gives. It is empty for a class and for a nil element. */
  text: string;
  /** `undefined` unless the text is a decimal number. */
  number: number | undefined;
  /** When a date or time starts, to the millisecond. `undefined` unless the text is one. */
  date: Date | undefined;
  unit: string | undefined;
  /** XML attributes, such as `nilReason`, by their names as written. */
  attributes: Record<string, string>;
  readonly children: LabelElement[];
  /** The number in another unit. Throws a `RangeError` if it cannot be converted. */
  numberIn(unit: string): number;
}

function isEntry(holder: Element, key: string): boolean {
  return holder.children.some(({ name, text }) => namesItsClass(name) && entryKey(text) === key);
}

function matches(path: Element[], { steps, entries }: Name): boolean {
  return (
    endsIn(path, steps) &&
    entries.every((entry) => path.some((holder) => isEntry(holder, entryKey(entry))))
  );
}

/** The way from the root to each element below the last of `path`. */
function* pathsBelow(path: Element[]): Generator<Element[]> {
  for (const element of path.at(-1)?.children ?? []) {
    const longer = [...path, element];
    yield longer;
    yield* pathsBelow(longer);
  }
}

function* search(path: Element[], typed: string): Generator<LabelElement, undefined> {
  const name = parseName(typed);
  if (!name) {
    const examples = 'title, cart:west_bounding_coordinate or Target_Identification/name';
    throw new RangeError(`${JSON.stringify(typed)} is not a name such as ${examples}.`);
  }
  for (const candidate of pathsBelow(path)) {
    if (matches(candidate, name)) yield labelElement(candidate);
  }
  return undefined;
}

/** The last element of a path that starts at the label's root. */
export function labelElement(path: Element[]): LabelElement {
  const element = path.at(-1) as Element;
  const text = valueOf(element);
  const unit = attribute(element, 'unit');
  const time = parseTime(text);
  return {
    name: element.name,
    path: pathText(path),
    line: element.line,
    text,
    number: isNumber(text) ? Number(text) : undefined,
    date: time && new Date(time.from),
    unit,
    attributes: { ...element.attributes },
    get children() {
      return element.children.map((inner) => labelElement([...path, inner]));
    },
    numberIn(wanted) {
      const number = quantityIn(element, wanted);
      if (number !== undefined) return number;
      const quantity = `${JSON.stringify(text)} ${unit ?? 'with no unit'}`;
      const place = `${element.name}, on line ${element.line}`;
      throw new RangeError(`${place}, is ${quantity}, which cannot be given in ${wanted}.`);
    },
    find: (name) => search(path, name).next().value,
    findAll: (name) => [...search(path, name)],
  };
}
