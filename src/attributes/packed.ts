import type { Element } from '../pds4/element.ts';
import { onNewRun } from '../pds4/per-run.ts';
import { ByForm, collectAttributes, textOf, unitOf } from './collect.ts';
import { pathText } from './names.ts';
import type { Attribute, Slot } from './model.ts';

/** What labels that are alike have in common: their slots, and one label's values. */
export interface Layout {
  slots: Slot[];
  /** A line for each slot. One string takes far less memory, where few labels share the layout. */
  usual: string;
}

/** A label's attributes in little memory. Only this module knows what the strings hold. */
export interface PackedAttributes {
  layout: Layout;
  /** A line for each slot, which is empty where the value is the usual one. */
  differences: string;
}

/** A value and its unit in one string, which is empty for a nil element. */
export type Written = string;

export const toWritten = (text: string, unit: string): Written =>
  text && unit ? `${text}\t${unit}` : text;

export function fromWritten(written: Written): { text: string; unit: string } {
  const tab = written.indexOf('\t');
  return tab < 0
    ? { text: written, unit: '' }
    : { text: written.slice(0, tab), unit: written.slice(tab + 1) };
}

/** Marks a nil element where the usual one has a value. No value starts with a space. */
const NIL = ' ';
/** Values drift along an archive, so the usual ones are chosen anew this often. */
const LABELS_PER_LAYOUT = 400;

const LAYOUTS_KEPT_OPEN = 1000;

let layouts = new ByForm<Layout>(LABELS_PER_LAYOUT);
onNewRun(() => (layouts = new ByForm(LABELS_PER_LAYOUT)));
const opened = new Map<Layout, readonly Written[]>();

function usualValues(layout: Layout): readonly Written[] {
  const known = opened.get(layout);
  if (known) return known;
  if (opened.size >= LAYOUTS_KEPT_OPEN) opened.clear();
  const values = layout.usual.split('\n');
  opened.set(layout, values);
  return values;
}

export const layoutOf = (slots: Slot[], values: Written[]): Layout => ({
  slots,
  usual: values.join('\n'),
});

export function pack(layout: Layout, values: Written[]): PackedAttributes {
  const usual = usualValues(layout);
  const lines = values.map((value, at) => (value === usual[at] ? '' : value || NIL));
  while (lines.at(-1) === '') lines.pop();
  return { layout, differences: lines.join('\n') };
}

export function packAttributes(
  label: Element,
  indexFields: readonly string[],
): PackedAttributes | undefined {
  const collected = collectAttributes(label, indexFields);
  const { slots, elements } = collected;
  if (slots.length === 0) return undefined;
  const values = elements.map((element) => toWritten(textOf(element), unitOf(element)));
  return pack(
    layouts.get(collected, () => layoutOf(slots, values)),
    values,
  );
}

/** The value of each slot of the layout. */
export function unpack({ layout, differences }: PackedAttributes): readonly Written[] {
  const usual = usualValues(layout);
  if (!differences) return usual;
  const lines = differences.split('\n');
  return usual.map((value, at) => (lines[at] === NIL ? '' : lines[at] || value));
}

/** Batches from the workers each bring their own copies of the slots. This keeps one of each. */
export class SlotSharing {
  private readonly attributes = new Map<string, Map<string, Slot>>();

  shareBatch(batch: Iterable<PackedAttributes | undefined>): void {
    const places = new Map<Attribute, Map<string, Slot>>();
    const shared = new Map<Slot, Slot>();
    const layouts = new Set<Layout>();
    for (const packed of batch) if (packed) layouts.add(packed.layout);
    for (const layout of layouts) {
      layout.slots = layout.slots.map((slot) => {
        const known = shared.get(slot) ?? this.share(slot, places);
        shared.set(slot, known);
        return known;
      });
    }
  }

  private share(slot: Slot, places: Map<Attribute, Map<string, Slot>>): Slot {
    const { attribute } = slot;
    let slots = places.get(attribute);
    if (!slots) {
      const spelling = `${attribute.key} ${pathText(attribute.steps)}`;
      slots = this.attributes.get(spelling) ?? new Map<string, Slot>();
      this.attributes.set(spelling, slots);
      places.set(attribute, slots);
    }
    const place = slot.isOnlyName ? `${slot.place}-` : slot.place;
    if (!slots.has(place)) {
      const [first] = slots.values();
      slots.set(place, { ...slot, attribute: first?.attribute ?? attribute });
    }
    return slots.get(place) as Slot;
  }
}
