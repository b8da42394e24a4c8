/** Remembers a result for each list of fields, which the look-alike labels of a collection share. */
export function oncePerList<List extends object, Result>(
  compute: (list: List) => Result,
): (list: List) => Result {
  const known = new WeakMap<List, Result>();
  return (list) => {
    if (!known.has(list)) known.set(list, compute(list));
    return known.get(list) as Result;
  };
}
