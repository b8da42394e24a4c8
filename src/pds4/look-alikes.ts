import type { Element } from './element.ts';
import { Entities } from './xml-entities.ts';
import { prepareXml, withUnixLineEnds, type PreparedXml } from './xml-prepare.ts';
import { parsePrepared } from './xml.ts';

// A mission's labels come from a few templates: the markup is the same to the letter, and only the
// values differ. So fast-xml-parser parses each form of markup once, and the labels that repeat a
// form have their values put into its tree. Whatever did not change stays the same object.

const FORMS_KEPT = 32;
/** In characters. Longer labels seldom repeat, and would hold much memory. */
const LONGEST_KEPT = 400_000;
const ENTITIES = new Entities('');

function lineBreaksIn(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** One form of markup, and the last label that had it. */
class Form {
  /** What stands before each value, and after the last. */
  private readonly markup: string[];
  /** The number, in document order, of each value's element. */
  private readonly holders: number[];
  private values: string[];
  private root: Element;

  constructor({ source, values }: PreparedXml, root: Element) {
    this.markup = values.map(({ from }, at) => source.slice(values[at - 1]?.to ?? 0, from));
    this.markup.push(source.slice(values.at(-1)?.to ?? 0));
    this.holders = values.map(({ element }) => element);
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
          text = ENTITIES.expand(value, line);
          addedLines += lineBreaksIn(value) - lineBreaksIn(was);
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

    this.root = refill(this.root);
    this.values = values;
    return this.root;
  }
}

/** The most recently used first. */
const forms: Form[] = [];

/** As `parseXml`, and far faster for a label like an earlier one. The tree must not be changed. */
export function parseLookAlike(text: string): Element {
  const source = withUnixLineEnds(text);
  for (const [rank, form] of forms.entries()) {
    const values = form.valuesOf(source);
    if (!values) continue;
    if (rank > 0) forms.unshift(...forms.splice(rank, 1));
    return form.fill(values);
  }
  const prepared = prepareXml(source, false);
  const root = parsePrepared(prepared);
  // A document type could give the same value another meaning.
  if (!prepared.doctype && source.length <= LONGEST_KEPT) {
    if (forms.unshift(new Form(prepared, root)) > FORMS_KEPT) forms.pop();
  }
  return root;
}
