import { COMMON_NAMESPACE, type Attribute } from '../attributes/model.ts';
import { append } from '../collections.ts';
import { capitalise, lowerWords } from '../vocabulary/plain-words.ts';

/** Keeps the time linear where thousands of classes hold an attribute of one name. */
const MOST_COMPARED = 20;

function withClass(holder: string | undefined, name: string): string {
  const isTelling = holder && !holder.endsWith('_Area');
  return capitalise(isTelling ? `${lowerWords(holder)}: ${lowerWords(name)}` : lowerWords(name));
}

/** A name of one word, such as `name` or `x`, says little without its class. */
function ownWords({ name, namespace, steps }: Attribute): string {
  const isVague = namespace !== COMMON_NAMESPACE && !name.includes('_');
  return withClass(isVague ? steps.at(-2)?.name : undefined, name);
}

/** The nearest class around an attribute that is not around all its namesakes. */
function tellingClass({ steps }: Attribute, namesakes: Attribute[]): string | undefined {
  const isAroundAll = (name: string): boolean =>
    namesakes.every((other) => other.steps.some((step) => step.name === name));
  return steps.slice(0, -1).findLast(({ name }) => !isAroundAll(name))?.name;
}

function nameAll(attributes: Attribute[]): string[] {
  const byWords = new Map<string, Attribute[]>();
  for (const attribute of new Set(attributes)) append(byWords, ownWords(attribute), attribute);
  return attributes.map((attribute) => {
    const namesakes = byWords.get(ownWords(attribute)) ?? [];
    const holder =
      namesakes.length > 1 && tellingClass(attribute, namesakes.slice(0, MOST_COMPARED));
    return holder ? withClass(holder, attribute.name) : ownWords(attribute);
  });
}

const LISTS_KEPT = 200;
/** Look-alike labels have the same attributes. Each list is kept under its length and its first. */
const named = new Map<string, { attributes: Attribute[]; names: string[] }>();

/** Plain words for each of the attributes of one dictionary, which tell namesakes apart. */
export function parameterNames(attributes: Attribute[]): string[] {
  const key = `${attributes.length} ${attributes[0]?.key}`;
  const known = named.get(key);
  const isSame =
    known?.attributes.length === attributes.length &&
    known.attributes.every((one, at) => one === attributes[at]);
  if (isSame) return known.names;
  if (named.size >= LISTS_KEPT) named.clear();
  const names = nameAll(attributes);
  named.set(key, { attributes, names });
  return names;
}
