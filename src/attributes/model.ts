/** One element on the way to an attribute. */
export interface Step {
  /** Without its scheme and version, so that every edition of a dictionary is one. */
  namespace: string;
  /** As the label writes it. */
  prefix: string;
  name: string;
}

/** An element with a value and no children, known by its namespace and path. */
export interface Attribute extends Step {
  /** The same in every label, whatever prefixes it uses. */
  key: string;
  /** From the area that holds it down to the attribute itself. */
  steps: Step[];
}

/** Where in a label a value stands. Labels that are alike share these objects. */
export interface Slot {
  attribute: Attribute;
  /**
   * For each class around the value, its position among siblings of the same name, and a full
   * stop: `0.0.2.`. The place of a value starts with the place of every class that holds it.
   */
  place: string;
  /** It does not count as an attribute, and is kept only because it names its class. */
  isOnlyName: boolean;
}

/** One value of an attribute. */
export interface Value {
  /** As written, with its white space collapsed. */
  text: string;
  unit: string;
  /** The names of the repeated classes that hold it, outermost first: `['SITE']`. */
  entries: readonly string[];
}

/** The namespace of the common dictionary, as a `Step` has it. */
export const COMMON_NAMESPACE = 'pds.nasa.gov/pds4/pds';

export function attributeOf(steps: Step[]): Attribute {
  const key = steps.map(({ namespace, name }) => `{${namespace}}${name}`).join('/');
  return { ...(steps.at(-1) as Step), key, steps };
}

/** What a dictionary is called where labels give it no prefix: `…/pds4/img` is `img`. */
export function dictionaryId(namespace: string): string {
  return (namespace.split(/[/:]/).at(-1) ?? '').replace(/[^\w.-]/g, '_');
}

/** Whether an element of this name gives its name to the class that holds it. */
export const namesItsClass = (name: string): boolean =>
  name === 'name' || name.endsWith('_name') || name.endsWith('_id');
