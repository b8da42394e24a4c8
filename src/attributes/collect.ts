import { attribute, collapse, type Element } from '../pds4/element.ts';
import { namesItsClass, type Slot } from './model.ts';
import { endsIn, parseName, type Name } from './names.ts';
import { rootPosition, type Position } from './slots.ts';

/** The attributes of one label in document order, as parallel lists. */
export interface Collected {
  slots: Slot[];
  elements: Element[];
  /** A hash of the slots. */
  form: number;
}

const CONTEXT_AREAS = new Set(['Observation_Area', 'Context_Area']);
const DICTIONARY_AREAS = new Set(['Mission_Area', 'Discipline_Area']);
const COMMON_CLASSES = new Set(['Time_Coordinates', 'Primary_Result_Summary', 'Science_Facets']);
const COMMON_ATTRIBUTES = new Set([
  'local_mean_solar_time',
  'local_true_solar_time',
  'solar_longitude',
  'purpose',
]);
const REFERENCES = new Set([
  'Internal_Reference',
  'Local_Internal_Reference',
  'External_Reference',
  'External_Reference_Extended',
  'Source_Product_Internal',
  'Source_Product_External',
  'lid_reference',
  'lidvid_reference',
  'local_identifier_reference',
  'local_reference_type',
  'reference_type',
]);

/** Which leaves of a class count, apart from those that `indexFields` names. */
type Counting = 'all' | 'common' | 'none';

function countingBelow(name: string, outer: Counting): Counting {
  if (outer === 'all') return REFERENCES.has(name) ? 'none' : 'all';
  if (outer === 'none') return 'none';
  if (DICTIONARY_AREAS.has(name) || name === 'Science_Facets') return 'all';
  return COMMON_CLASSES.has(name) ? 'common' : 'none';
}

function counts(name: string, counting: Counting): boolean {
  if (counting === 'all') return !REFERENCES.has(name);
  return counting === 'common' && COMMON_ATTRIBUTES.has(name);
}

const parsedFields = new WeakMap<readonly string[], Name[]>();

function fieldNames(indexFields: readonly string[]): Name[] {
  const names = parsedFields.get(indexFields) ?? indexFields.flatMap((f) => parseName(f) ?? []);
  parsedFields.set(indexFields, names);
  return names;
}

/** Finds a label's attributes. Only `indexFields` makes it look through the whole label. */
export function collectAttributes(label: Element, indexFields: readonly string[]): Collected {
  const found: Collected = { slots: [], elements: [], form: 0 };
  const fields = indexFields.length > 0 ? fieldNames(indexFields) : undefined;
  const isField = (position: Position): boolean =>
    !!fields && fields.some(({ steps }) => endsIn(position.steps, steps));
  const add = (element: Element, position: Position, isOnlyName: boolean): void => {
    found.slots.push(position.slot(isOnlyName));
    found.elements.push(element);
    found.form = (Math.imul(found.form, 31) + position.id) & 0x3fff_ffff;
  };

  const visit = (children: Element[], outer: Position, counting: Counting): void => {
    const before = found.slots.length;
    let uncountedNames: { element: Element; position: Position }[] | undefined;
    outer.open();
    for (const element of children) {
      if (element.children.length > 0) {
        const below = countingBelow(element.name, counting);
        if (below !== 'none' || fields) visit(element.children, outer.next(element), below);
      } else if (counts(element.name, counting)) {
        add(element, outer.next(element), false);
      } else if (fields) {
        const position = outer.next(element);
        if (isField(position)) add(element, position, false);
        else if (namesItsClass(element.name)) (uncountedNames ??= []).push({ element, position });
      }
    }
    if (found.slots.length === before) return;
    for (const { element, position } of uncountedNames ?? []) add(element, position, true);
  };

  // Paths leave out the context area, so that a collection and its products share attributes.
  const top = label.children.flatMap((area) =>
    CONTEXT_AREAS.has(area.name) ? area.children : area,
  );
  visit(top, rootPosition(), 'common');
  return found;
}

/** Keeps something for each form of label, and forgets it all after so many uses. */
export class ByForm<Kept> {
  private readonly known = new Map<number, { slots: Slot[]; kept: Kept }>();
  private readonly lifetime: number;
  private uses = 0;

  constructor(lifetime: number) {
    this.lifetime = lifetime;
  }

  get({ slots, form }: Collected, make: () => Kept): Kept {
    if (++this.uses % this.lifetime === 0) this.known.clear();
    const known = this.known.get(form);
    const isSame =
      known?.slots.length === slots.length && known.slots.every((slot, at) => slot === slots[at]);
    if (isSame) return known.kept;
    const kept = make();
    this.known.set(form, { slots, kept });
    return kept;
  }
}

/** An attribute's value, which is empty where the element is nil. */
export function textOf(element: Element): string {
  const isNil = element.attributes && /^\s*(true|1)\s*$/.test(attribute(element, 'nil') ?? '');
  return isNil ? '' : collapse(element.text);
}

export function unitOf(element: Element): string {
  return element.attributes ? collapse(attribute(element, 'unit') ?? '') : '';
}
