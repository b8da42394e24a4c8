import { append } from '../collections.ts';
import { compareText } from '../pds4/identifiers.ts';
import { EntryNames, usualLists } from './entries.ts';
import { COMMON_NAMESPACE, dictionaryId, type Attribute, type Slot, type Value } from './model.ts';
import { shortestNames, type KnownStep } from './names.ts';
import { fromWritten, unpack, type Layout, type PackedAttributes, type Written } from './packed.ts';

/** A product, as far as its attributes go. */
export interface WithAttributes {
  attributes: PackedAttributes | undefined;
}

/** An attribute of the whole archive. */
export interface ListedAttribute {
  /** Its position in the table's list. */
  number: number;
  key: string;
  /** The shortest name that covers no other attribute. */
  name: string;
  /** With one prefix for each dictionary, whatever the labels write. */
  steps: KnownStep[];
  /** Only kept because it names its class. */
  isOnlyName: boolean;
}

export type ValueVisitor = (
  attribute: number,
  written: Written,
  place: string,
  entries: readonly string[],
) => void;

const NO_ENTRIES: readonly string[] = [];
const PLANS_KEPT = 2000;

function addTo<Key>(counts: Map<Key, number>, key: Key, more: number): void {
  counts.set(key, (counts.get(key) ?? 0) + more);
}

/** One prefix for each namespace, and none for the common one. No two namespaces get the same. */
function choosePrefixes(attributes: Iterable<Attribute>): Map<string, Omit<KnownStep, 'name'>> {
  const written = new Map<string, Set<string>>();
  for (const { steps } of attributes) {
    for (const { namespace, prefix } of steps) {
      written.set(namespace, (written.get(namespace) ?? new Set<string>()).add(prefix));
    }
  }
  const chosen = new Map<string, Omit<KnownStep, 'name'>>();
  const taken = new Set<string>();
  for (const namespace of [...written.keys()].sort()) {
    const all = [...(written.get(namespace) ?? [])].filter(Boolean).sort();
    const id = dictionaryId(namespace).replace(/^(?![a-z_])/i, '_');
    const usual = all.length === 0 || all.includes(id) ? id : (all[0] ?? id);
    let prefix = namespace === COMMON_NAMESPACE ? '' : usual;
    for (let n = 2; taken.has(prefix.toLowerCase()); n++) prefix = `${usual}${n}`;
    taken.add(prefix.toLowerCase());
    const others = all.filter((other) => other !== prefix);
    const otherPrefixes = others.length > 0 ? others : undefined;
    chosen.set(namespace, { namespace, prefix, otherPrefixes });
  }
  return chosen;
}

/** The attributes of an archive. The values stay packed in the products until they are asked for. */
export class AttributeTable {
  /** In the order of their keys, whatever order the labels were read in. */
  readonly list: ListedAttribute[];
  private readonly byKey: Map<string, ListedAttribute>;
  private readonly lists: Set<string>;
  private readonly plans = new Map<Layout, { numbers: number[]; names: EntryNames }>();

  constructor(products: Iterable<WithAttributes>) {
    const layouts = new Map<Layout, number>();
    for (const { attributes } of products) if (attributes) addTo(layouts, attributes.layout, 1);
    const labelCounts = new Map<Slot, number>();
    for (const [layout, count] of layouts) {
      for (const slot of layout.slots) addTo(labelCounts, slot, count);
    }
    this.lists = usualLists(labelCounts);
    const slots = [...labelCounts.keys()];

    const slotsByKey = new Map<string, Slot[]>();
    for (const slot of slots) append(slotsByKey, slot.attribute.key, slot);
    const prefixes = choosePrefixes(new Set(slots.map(({ attribute }) => attribute)));
    this.list = [...slotsByKey]
      .sort(([a], [b]) => compareText(a, b))
      .map(([key, own], number) => ({
        number,
        key,
        name: '',
        steps: (own[0] as Slot).attribute.steps.map((step) => ({
          ...step,
          ...prefixes.get(step.namespace),
        })),
        isOnlyName: own.every(({ isOnlyName }) => isOnlyName),
      }));
    const counted = this.list.filter(({ isOnlyName }) => !isOnlyName);
    const names = shortestNames(counted.map(({ steps }) => steps));
    counted.forEach((attribute, i) => (attribute.name = names[i] ?? ''));
    this.byKey = new Map(this.list.map((attribute) => [attribute.key, attribute]));
  }

  /** By key, the names of the attributes whose own name would cover others too. */
  longerNames(): Record<string, string> {
    const longer = this.list.filter(({ name, steps }) => name && name !== steps.at(-1)?.name);
    return Object.fromEntries(longer.map(({ key, name }) => [key, name]));
  }

  /** Visits the values of a product in document order. Nil elements have none. */
  visit({ attributes }: WithAttributes, visitor: ValueVisitor): void {
    if (!attributes) return;
    const { layout } = attributes;
    const { numbers, names } = this.planOf(layout);
    const values = unpack(attributes);
    const entries = names.of((at) => fromWritten(values[at] ?? '').text);
    for (let at = 0; at < values.length; at++) {
      const written = values[at];
      if (!written) continue;
      const { place } = layout.slots[at] as Slot;
      visitor(numbers[at] ?? 0, written, place, entries?.[at] ?? NO_ENTRIES);
    }
  }

  /** A product's values of an attribute, or only those that lie in the given entries. */
  valuesOf(product: WithAttributes, attribute: number, within?: readonly string[]): Value[] {
    const values: Value[] = [];
    this.visit(product, (number, written, _, entries) => {
      if (number !== attribute || (within && within.join('\n') !== entries.join('\n'))) return;
      values.push({ ...fromWritten(written), entries });
    });
    return values;
  }

  private planOf(layout: Layout): { numbers: number[]; names: EntryNames } {
    const known = this.plans.get(layout);
    if (known) return known;
    const plan = {
      numbers: layout.slots.map(({ attribute }) => this.byKey.get(attribute.key)?.number ?? 0),
      names: new EntryNames(layout.slots, this.lists),
    };
    if (this.plans.size >= PLANS_KEPT) this.plans.clear();
    this.plans.set(layout, plan);
    return plan;
  }
}
