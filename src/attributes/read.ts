import { attribute, type Element } from '../pds4/element.ts';
import { ByForm, collectAttributes, textOf, unitOf } from './collect.ts';
import { EntryNames } from './entries.ts';
import type { Attribute, Slot, Value } from './model.ts';

/** One attribute as it stands in a label. Its `text` is empty where it is nil. */
export interface LabelAttribute extends Value {
  attribute: Attribute;
  /** Equal for the values of one class, and different for each repetition of it. */
  place: string;
  element: Element;
  /** Why a nil element has no value, if the label says. */
  nilReason: string;
}

const NO_ENTRIES: readonly string[] = [];

const namesByForm = new ByForm<EntryNames>(1000);

/** The attributes of a label, in document order. */
export function readAttributes(
  label: Element,
  indexFields: readonly string[] = [],
): LabelAttribute[] {
  const collected = collectAttributes(label, indexFields);
  const { slots, elements } = collected;
  const names = namesByForm.get(collected, () => new EntryNames(slots));
  const texts = elements.map(textOf);
  const entries = names.of((at) => texts[at] ?? '');
  const found: LabelAttribute[] = [];
  elements.forEach((element, at) => {
    const slot = slots[at] as Slot;
    if (slot.isOnlyName) return;
    const text = texts[at] ?? '';
    found.push({
      attribute: slot.attribute,
      place: slot.place,
      element,
      text,
      unit: unitOf(element),
      entries: entries?.[at] ?? NO_ENTRIES,
      nilReason: text ? '' : (attribute(element, 'nilReason') ?? ''),
    });
  });
  return found;
}
