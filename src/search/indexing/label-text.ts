import { decodeHTML } from 'entities';
import type { Mention } from '../../pds4/context.ts';
import { collapse, value, walk, type Element } from '../../pds4/element.ts';
import { readTextStart } from '../../pds4/file-start.ts';
import {
  GAP,
  liftNumbers,
  PASSAGE_KINDS,
  type Passage,
  type PassageKind,
} from '../../pds4/passages.ts';
import type { LocatedFile } from '../../pds4/label-files.ts';
import { classDescription } from '../../vocabulary/class-summary.ts';
import { describeClass } from '../../vocabulary/product-classes.ts';

const DOCUMENT_BYTES = 500_000;

const KIND_OF_ELEMENT = new Map<string, PassageKind>([
  ['keyword', 'keywords'],
  ['alternate_title', 'keywords'],
  ['alternate_designation', 'keywords'],
  ['document_name', 'keywords'],
  ['author_list', 'people'],
  ['editor_list', 'people'],
  ['display_full_name', 'people'],
  ['organization_name', 'people'],
  ['purpose', 'context'],
  ['processing_level', 'context'],
  ['wavelength_range', 'context'],
  ['domain', 'context'],
  ['discipline_name', 'context'],
  ['facet1', 'context'],
  ['facet2', 'context'],
  ['collection_type', 'context'],
  ['comment', 'comments'],
  ['reference_text', 'comments'],
]);

/** A kernel's label gives only the code of its type. These are the words that people use. */
const KERNEL_WORDS = new Map([
  ['CK', 'attitude and pointing'],
  ['DSK', 'shape model'],
  ['EK', 'events'],
  ['FK', 'reference frames'],
  ['IK', 'instrument geometry'],
  ['LSK', 'leap seconds'],
  ['MK', 'meta-kernel or metakernel'],
  ['PCK', 'planetary constants'],
  ['SCLK', 'spacecraft clock'],
  ['SPK', 'ephemeris or trajectory'],
]);

function withoutTags(markup: string): string {
  const hidden = /<(script|style)\b[^]*?(?:<\/\1\s*>|$)|<!--[^]*?(?:-->|$)/gi;
  const inline = /<\/?(?:a|b|i|em|strong|span|sub|sup|italic|bold)\b[^<>]*>/gi;
  return decodeHTML(
    markup
      .replace(hidden, ' ')
      .replace(inline, '')
      .replace(/<[^<>]*>/g, ' '),
  );
}

function documentText(file: LocatedFile): string {
  const isDocument = file.element.name === 'Document_File';
  if (!file.onDisk || !(isDocument || file.area.name === 'File_Area_Text')) return '';
  const standard = value(file.element, 'document_standard_id');
  const isMarkup = /HTML|XML/i.test(standard) || /\.(x?html?|xml)$/i.test(file.name);
  const isPlain =
    !isDocument || /(ASCII|UTF-8) Text/i.test(standard) || /\.(txt|md|asc)$/i.test(file.name);
  if (!isMarkup && !isPlain) return '';
  const text = readTextStart(file.onDisk, DOCUMENT_BYTES);
  return isMarkup ? withoutTags(text) : text;
}

/** The text that keyword search covers, one passage for each kind. */
export function labelText(
  label: Element,
  about: { title: string; mentions: Mention[]; files: LocatedFile[] },
): { passages: Passage[]; numbers: string } {
  const texts = new Map<PassageKind, Set<string>>();
  const add = (kind: PassageKind, raw: string): void => {
    const text = collapse(raw);
    if (text) texts.set(kind, (texts.get(kind) ?? new Set<string>()).add(text));
  };
  const ownDescription = classDescription(label);
  add('title', about.title);
  for (const { name } of about.mentions) add('context', name);
  add('context', describeClass(label.name).name.replace(/ product$/, ''));
  for (const file of about.files) add('document', documentText(file));

  walk(label, (element, parent) => {
    if (element.name === 'Person') {
      add('people', `${value(element, 'given_name')} ${value(element, 'family_name')}`);
    } else if (element.name === 'name' || element.name === 'description') {
      const isName = element.name === 'name';
      if (
        /^(Field_|Group_Field_|Table_|Array)/.test(parent.name) &&
        (isName || /^[FG]/.test(parent.name))
      ) {
        add('fields', element.text);
      } else if (isName) {
        if (label.name === 'Product_Context' && label.children.includes(parent)) {
          add('keywords', element.text);
        }
      } else if (/^(Citation_Information|Primary_Result_Summary)$/.test(parent.name)) {
        add('description', element.text);
      } else if (!ownDescription || collapse(element.text) !== collapse(ownDescription)) {
        add('comments', element.text);
      }
    } else if (element.name === 'kernel_type') {
      const words = KERNEL_WORDS.get(element.text.trim().toUpperCase());
      add('context', words ? `${element.text} (${words})` : element.text);
    } else if (element.name === 'type') {
      if (label.name === 'Product_Context' && label.children.includes(parent))
        add('context', element.text);
    } else {
      const kind = KIND_OF_ELEMENT.get(element.name);
      if (kind) add(kind, element.text);
    }
  });
  add('description', ownDescription);

  const lifted: string[] = [];
  const passages: Passage[] = [];
  for (const kind of PASSAGE_KINDS) {
    const parts = texts.get(kind);
    if (!parts) continue;
    const text = [...parts].join(' · ').replaceAll(GAP, '');
    const varies = kind === 'title' || kind === 'description' || kind === 'comments';
    passages.push({ kind, text: varies ? liftNumbers(text, lifted) : text });
  }
  return { passages, numbers: lifted.join(' ') };
}
