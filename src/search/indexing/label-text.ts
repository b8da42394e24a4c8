import { decodeHTML } from 'entities';
import type { Mention } from '../../pds4/context.ts';
import { collapse, value, walk, type Element } from '../../pds4/element.ts';
import { readTextStart } from '../../pds4/file-start.ts';
import {
  GAP,
  liftNumbers,
  PART_SEPARATOR,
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
  ['address', 'context'],
  ['country', 'context'],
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

/** Identifiers that people use as names. */
const NAMING_IDS =
  /^(instrument|instrument_host|naif_host|naif_instrument|model|data_set|volume)_id$/;
/** Names of files, axes and people, which are no things or are indexed elsewhere. */
const OTHER_NAMES = /^(file|directory_path|axis|given|family|sort|edition)_name$/;
const NO_VALUE = /^(n\/a|unk|unknown|none|null|not applicable)$/i;
const FIELD = /^(Field_|Group_Field_)/;
const DATA_OBJECT = /^(Table_|Array)/;
const SUBJECT = /^(Investigation_Area|Observing_System_Component|Target_Identification)$/;
/** Passages that are mostly alike in siblings, but for a number. */
const VARYING = new Set<PassageKind>(['title', 'description', 'named', 'comments']);

const namingElements = new Map<string, boolean>();

/** Whether an element of this name names something. Labels have few distinct names. */
function isNaming(name: string): boolean {
  let answer = namingElements.get(name);
  if (answer === undefined) {
    answer = NAMING_IDS.test(name) || (name.endsWith('_name') && !OTHER_NAMES.test(name));
    namingElements.set(name, answer);
  }
  return answer;
}

function kindOfName(parent: Element, label: Element): PassageKind | undefined {
  if (FIELD.test(parent.name) || DATA_OBJECT.test(parent.name)) return 'fields';
  if (label.name === 'Product_Context' && label.children.includes(parent)) return 'keywords';
  return parent.namespace === label.namespace && !SUBJECT.test(parent.name) ? 'named' : undefined;
}

function kindOfDescription(parent: Element): PassageKind {
  if (FIELD.test(parent.name)) return 'fields';
  const isSummary = ['Citation_Information', 'Primary_Result_Summary'].includes(parent.name);
  return isSummary ? 'description' : 'comments';
}

/** The passage in which an element's text belongs, if any. */
function kindOf(element: Element, parent: Element, label: Element): PassageKind | undefined {
  const { name } = element;
  if (name === 'name') return kindOfName(parent, label);
  if (name === 'description') return kindOfDescription(parent);
  if (name === 'type' || name === 'subtype') {
    return label.name === 'Product_Context' ? 'type' : undefined;
  }
  const kind = KIND_OF_ELEMENT.get(name);
  if (kind || !isNaming(name) || element.namespace !== label.namespace) return kind;
  return NO_VALUE.test(element.text.trim()) ? undefined : 'named';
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
  add('title', about.title);
  for (const { name } of about.mentions) add('context', name);
  add('context', describeClass(label.name).name.replace(/ product$/, ''));
  for (const file of about.files) add('document', documentText(file));

  walk(label, (element, parent) => {
    if (element.name === 'Person') {
      add('people', `${value(element, 'given_name')} ${value(element, 'family_name')}`);
    } else if (element.name === 'kernel_type') {
      const words = KERNEL_WORDS.get(element.text.trim().toUpperCase());
      add('context', words ? `${element.text} (${words})` : element.text);
    } else {
      const kind = kindOf(element, parent, label);
      if (kind) add(kind, element.text);
    }
  });
  const ownDescription = collapse(classDescription(label));
  texts.get('comments')?.delete(ownDescription);
  add('description', ownDescription);

  const lifted: string[] = [];
  const passages: Passage[] = [];
  for (const kind of PASSAGE_KINDS) {
    const parts = texts.get(kind);
    if (!parts?.size) continue;
    const text = [...parts].join(PART_SEPARATOR).replaceAll(GAP, '');
    passages.push({ kind, text: VARYING.has(kind) ? liftNumbers(text, lifted) : text });
  }
  return { passages, numbers: lifted.join(' ') };
}
