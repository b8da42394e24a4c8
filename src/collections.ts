/** Adds to the list that a map holds under a key. */
export function append<Key, Item>(map: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = map.get(key);
  if (list) list.push(item);
  else map.set(key, [item]);
}

/** Adds a value to a set, and tells whether it was new there. */
export function addNew<Value>(seen: Set<Value>, value: Value): boolean {
  if (seen.has(value)) return false;
  seen.add(value);
  return true;
}
