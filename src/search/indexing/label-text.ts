import { append } from '../../collections.ts';
import type { Mention } from '../../pds4/context.ts';
import { collapse, oncePerElement, walk, type Element } from '../../pds4/element.ts';
import type { LocatedFile } from '../../pds4/label-files.ts';
import {
  GAP,
  liftNumbers,
  PART_SEPARATOR,
  PASSAGE_KINDS,
  type Passage,
  type PassageKind,
} from '../../pds4/passages.ts';
import { classDescription } from '../../vocabulary/class-summary.ts';
import { describeClass } from '../../vocabulary/product-classes.ts';
import { documentText } from './keywords/document-text.ts';
import { contextTextOf, textOf } from './keywords/element-text.ts';

/** Passages that are mostly alike in siblings, but for a number. */
const VARYING = new Set<PassageKind>(['title', 'description', 'named', 'comments']);

/** Distinct texts in order. Look-alike labels share such a run, and so join it only once. */
interface Run {
  parts: string[];
  joined: string;
}

const join = (parts: Iterable<string>): string =>
  [...parts].join(PART_SEPARATOR).replaceAll(GAP, '');

/** The texts of a label, or of a part of one, by kind. */
class Texts {
  readonly runs = new Map<PassageKind, Run[]>();

  add(passage: Passage | undefined): void {
    const text = passage && collapse(passage.text);
    if (text) append(this.runs, passage.kind, { parts: [text], joined: text.replaceAll(GAP, '') });
  }

  addBelow(parent: Element): void {
    for (const element of parent.children) {
      this.add(textOf(element, parent));
      if (element.children.length === 0) continue;
      if (!element.isShared) this.addBelow(element);
      else for (const [kind, run] of sharedTexts(element)) append(this.runs, kind, run);
    }
  }

  parts(kind: PassageKind): Set<string> {
    return new Set(this.runs.get(kind)?.flatMap(({ parts }) => parts));
  }

  text(kind: PassageKind): string {
    const runs = this.runs.get(kind) ?? [];
    return runs.length > 1 ? join(this.parts(kind)) : (runs[0]?.joined ?? '');
  }
}

const sharedTexts = oncePerElement((element): [PassageKind, Run][] => {
  const texts = new Texts();
  texts.addBelow(element);
  return [...texts.runs.keys()].map((kind) => [
    kind,
    { parts: [...texts.parts(kind)], joined: texts.text(kind) },
  ]);
});

/** The text that keyword search covers, one passage for each kind. */
export function labelText(
  label: Element,
  about: { title: string; mentions: Mention[]; files: LocatedFile[] },
): { passages: Passage[]; numbers: string } {
  const texts = new Texts();
  texts.add({ kind: 'title', text: about.title });
  for (const { name } of about.mentions) texts.add({ kind: 'context', text: name });
  texts.add({ kind: 'context', text: describeClass(label.name).name.replace(/ product$/, '') });
  for (const file of about.files) texts.add({ kind: 'document', text: documentText(file) });
  const isContext = label.name === 'Product_Context';
  if (!isContext) texts.addBelow(label);
  else walk(label, (element, parent) => texts.add(contextTextOf(element, parent, label)));
  const description = collapse(classDescription(label));
  texts.add({ kind: 'description', text: description });

  const lifted: string[] = [];
  const passages: Passage[] = [];
  for (const kind of PASSAGE_KINDS) {
    // The class's own description was first taken for a comment.
    const text =
      kind === 'comments' && description
        ? join([...texts.parts(kind)].filter((part) => part !== description))
        : texts.text(kind);
    // The numbers of a context product are part of its name, and no serial numbers.
    const varies = VARYING.has(kind) && !isContext;
    if (text) passages.push({ kind, text: varies ? liftNumbers(text, lifted) : text });
  }
  return { passages, numbers: lifted.join(' ') };
}
