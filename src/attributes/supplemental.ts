import { attributeOf, COMMON_NAMESPACE, type Slot } from './model.ts';
import { fromWritten, layoutOf, pack, unpack, type Layout, type Written } from './packed.ts';
import type { LabelAttribute } from './read.ts';
import type { WithAttributes } from './table.ts';

/** What stands for the class of a column in its path. */
const TABLE_CLASS = 'Product_Metadata_Supplemental';

/** A column's name may hold anything, and an attribute's must be one that a query can write. */
function slotOfColumn(columnName: string): Slot {
  const name = columnName
    .replace(/[^\p{L}\p{N}_.-]+/gu, '_')
    .replace(/^_|_$/g, '')
    .replace(/^(?!\p{L})/u, '_');
  const steps = [TABLE_CLASS, name].map((step) => ({
    namespace: COMMON_NAMESPACE,
    prefix: '',
    name: step,
  }));
  return { attribute: attributeOf(steps), place: '0.', isOnlyName: false };
}

/** Adds the rows of one supplemental table to the attributes of the products that they name. */
export class Supplement {
  private readonly slots: Slot[];
  private readonly layouts = new Map<Layout | undefined, Layout>();

  /** A column that has several values in a row is named once for each. */
  constructor(columnNames: string[]) {
    this.slots = columnNames.map(slotOfColumn);
  }

  addTo(product: WithAttributes, row: Written[]): void {
    const own = product.attributes;
    const values = [...(own ? unpack(own) : []), ...row];
    const layout =
      this.layouts.get(own?.layout) ??
      layoutOf([...(own?.layout.slots ?? []), ...this.slots], values);
    this.layouts.set(own?.layout, layout);
    product.attributes = pack(layout, values);
  }
}

export type SupplementalValue = Pick<LabelAttribute, 'attribute' | 'text' | 'unit' | 'entries'>;

/** The values that a product has from supplemental tables, which its own label does not show. */
export function supplementalValues({ attributes }: WithAttributes): SupplementalValue[] {
  const isSupplemental = (slot: Slot | undefined): boolean =>
    slot?.attribute.steps[0]?.name === TABLE_CLASS;
  if (!attributes || !isSupplemental(attributes.layout.slots.at(-1))) return [];
  return unpack(attributes).flatMap((written, at) => {
    const slot = attributes.layout.slots[at] as Slot;
    if (!written || !isSupplemental(slot)) return [];
    return { attribute: slot.attribute, ...fromWritten(written), entries: [] };
  });
}
