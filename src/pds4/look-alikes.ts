import type { Element } from './element.ts';
import { Entities } from './xml-entities.ts';
import { prepareXml, withUnixLineEnds, type PreparedXml } from './xml-prepare.ts';
import { parsePrepared } from './xml.ts';

// A mission's labels come from a few templates: the markup is the same to the letter, and only the
// values differ. So fast-xml-parser parses each form of markup once, and the labels that repeat a
// form have their values put into its tree. Whatever did not change stays the same object.

/** In characters, of all the forms together. One real mission can have 5 million. */
const MOST_KEPT = 8_000_000;
/** Longer labels seldom repeat, and would crowd out the others. */
const LONGEST_KEPT = 400_000;
/** Each form that has as many tags as a label is compared with it. */
const MOST_RIVALS = 16;
/** A form follows its labels as they drift. Keeping each one would make the collector copy it. */
const KEPT_EVERY = 16;
const ENTITIES = new Entities('');

function countOf(character: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at !== -1; at = text.indexOf(character, at + 1)) count++;
  return count;
}

/** Turns rising positions in a text with Unix line ends into those in the text as it was written. */
function writtenPositions(written: string): (position: number) => number {
  let dropped = 0;
  let next = written.indexOf('\r\n');
  return (position) => {
    for (; next !== -1 && next - dropped < position; dropped++) {
      next = written.indexOf('\r\n', next + 2);
    }
    return position + dropped;
  };
}

/** One form of markup with its own line ends, and a recent label that had it. */
class Form {
  /** What stands before each value, and after the last. */
  private readonly markup: string[];
  /** The number, in document order, of each value's element. */
  private readonly holders: number[];
  private values: string[];
  private root: Element;
  private uses = 0;

  constructor(source: string, prepared: PreparedXml, root: Element) {
    const written = writtenPositions(source);
    const values = prepared.values.map(({ from, to }) => ({
      from: written(from),
      to: written(to),
    }));
    this.markup = values.map(({ from }, at) => source.slice(values[at - 1]?.to ?? 0, from));
    this.markup.push(source.slice(values.at(-1)?.to ?? 0));
    this.holders = prepared.values.map(({ element }) => element);
    this.values = values.map(({ from, to }) => source.slice(from, to));
    this.root = root;
  }

  /** The values of a label as it writes them, if it has this form. */
  valuesOf(source: string): string[] | undefined {
    const values: string[] = [];
    let position = 0;
    for (const markup of this.markup) {
      if (position > 0) {
        const end = source.indexOf('<', position);
        if (end === -1) return undefined;
        values.push(source.slice(position, end));
        position = end;
      }
      // Comparing a slice is several times as fast as `startsWith`.
      if (source.slice(position, position + markup.length) !== markup) return undefined;
      position += markup.length;
    }
    return position === source.length ? values : undefined;
  }

  /** The tree of the label that has these values. */
  fill(values: string[]): Element {
    const { holders, values: before } = this;
    let [number, nextValue, addedLines] = [0, 0, 0];

    const refill = (old: Element): Element => {
      const line = old.line + addedLines;
      let { text, children } = old;
      if (holders[nextValue] === number++) {
        const [value = '', was = ''] = [values[nextValue], before[nextValue]];
        nextValue++;
        if (value !== was) {
          const unix = withUnixLineEnds(value);
          text = ENTITIES.expand(unix, line);
          addedLines += countOf('\n', unix) - countOf('\n', withUnixLineEnds(was));
        }
      }
      for (let at = 0; at < children.length; at++) {
        const refilled = refill(children[at] as Element);
        if (refilled === children[at]) continue;
        if (children === old.children) children = children.slice();
        children[at] = refilled;
      }
      if (line === old.line && children === old.children && text === old.text) {
        old.isShared = true;
        return old;
      }
      const { name, prefix, namespace, attributes } = old;
      return { name, prefix, namespace, attributes, text, children, line, isShared: false };
    };

    const root = refill(this.root);
    if (++this.uses % KEPT_EVERY === 0) [this.root, this.values] = [root, values];
    return root;
  }
}

/** By their number of tags, and then the most recently used first. */
const forms = new Map<number, Form[]>();
let charactersKept = 0;

function keep(form: Form, tags: number, characters: number): void {
  charactersKept += characters;
  if (charactersKept > MOST_KEPT) {
    forms.clear();
    charactersKept = characters;
  }
  forms.set(tags, [form, ...(forms.get(tags) ?? [])].slice(0, MOST_RIVALS));
}

/** As `parseXml`, and far faster for a label like an earlier one. The tree must not be changed. */
export function parseLookAlike(source: string): Element {
  const tags = countOf('<', source);
  const rivals = forms.get(tags) ?? [];
  for (const [rank, form] of rivals.entries()) {
    const values = form.valuesOf(source);
    if (!values) continue;
    if (rank > 0) rivals.unshift(...rivals.splice(rank, 1));
    return form.fill(values);
  }
  const prepared = prepareXml(source, false);
  const root = parsePrepared(prepared);
  // A document type could give the same value another meaning.
  if (!prepared.doctype && source.length <= LONGEST_KEPT)
    keep(new Form(source, prepared, root), tags, source.length);
  return root;
}
