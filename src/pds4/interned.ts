const MOST_KEPT = 20_000;
const known = new Map<string, string>();

/**
 * The engine's one copy of a name. It is compared by address, where a slice of a label is compared
 * letter by letter, and keeps that label in memory.
 */
export function interned(name: string): string {
  let copy = known.get(name);
  if (copy === undefined) {
    // The keys of objects are such copies.
    [copy = name] = Object.keys({ [name]: true });
    if (known.size >= MOST_KEPT) known.clear();
    known.set(copy, copy);
  }
  return copy;
}
