import { value, type Element } from '../../../pds4/element.ts';
import type { Passage, PassageKind } from '../../../pds4/passages.ts';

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

/** Identifiers that people use as names. */
const NAMING_IDS =
  /^(instrument|instrument_host|naif_host|naif_instrument|model|data_set|volume)_id$/;
/** Names of files, axes and people, which are no things or are indexed elsewhere. */
const OTHER_NAMES = /^(file|directory_path|axis|given|family|sort|edition)_name$/;
const NO_VALUE = /^(n\/a|unk|unknown|none|null|not applicable)$/i;
const COMMON_NAMESPACE = /\/pds4\/pds\/v\d+$/;
const FIELD = /^(Field_|Group_Field_)/;
const DATA_OBJECT = /^(Table_|Array)/;
const SUBJECT = /^(Investigation_Area|Observing_System_Component|Target_Identification)$/;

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

/** Other dictionaries' values are attributes, and are searched as such. */
const isCommon = ({ namespace }: Element): boolean =>
  !namespace || COMMON_NAMESPACE.test(namespace);

function kindOfName(parent: Element): PassageKind | undefined {
  if (FIELD.test(parent.name) || DATA_OBJECT.test(parent.name)) return 'fields';
  return isCommon(parent) && !SUBJECT.test(parent.name) ? 'named' : undefined;
}

function kindOfDescription(parent: Element): PassageKind {
  if (FIELD.test(parent.name)) return 'fields';
  const isSummary = ['Citation_Information', 'Primary_Result_Summary'].includes(parent.name);
  return isSummary ? 'description' : 'comments';
}

function kindOf(element: Element, parent: Element): PassageKind | undefined {
  const { name } = element;
  if (name === 'name') return kindOfName(parent);
  if (name === 'description') return kindOfDescription(parent);
  const kind = KIND_OF_ELEMENT.get(name);
  if (kind || !isNaming(name) || !isCommon(element)) return kind;
  return NO_VALUE.test(element.text.trim()) ? undefined : 'named';
}

/** The text that an element adds to a passage, if any. */
export function textOf(element: Element, parent: Element): Passage | undefined {
  if (element.name === 'Person') {
    return {
      kind: 'people',
      text: `${value(element, 'given_name')} ${value(element, 'family_name')}`,
    };
  }
  if (element.name === 'kernel_type') {
    const words = KERNEL_WORDS.get(element.text.trim().toUpperCase());
    return { kind: 'context', text: words ? `${element.text} (${words})` : element.text };
  }
  const kind = kindOf(element, parent);
  return kind && { kind, text: element.text };
}

/** In a context product, the name and the types are those of the thing itself. */
export function contextTextOf(
  element: Element,
  parent: Element,
  label: Element,
): Passage | undefined {
  const { name, text } = element;
  if (name === 'type' || name === 'subtype') return { kind: 'type', text };
  if (name === 'name' && label.children.includes(parent)) return { kind: 'keywords', text };
  return textOf(element, parent);
}
