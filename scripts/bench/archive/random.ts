export interface Random {
  between(low: number, high: number): number;
  pick<Item>(items: readonly Item[]): Item;
}

/** A stream of numbers that depends on its keys alone, so any product can be written by itself. */
export function seeded(...keys: number[]): Random {
  const mix = (n: number): number => {
    n = Math.imul(n ^ (n >>> 16), 0x21f0aaad);
    n = Math.imul(n ^ (n >>> 15), 0x735a2d97);
    return (n ^ (n >>> 15)) >>> 0;
  };
  let state = keys.reduce((hash, key) => mix(hash + key + 1), 0);
  const next = (): number => mix((state = (state + 0x9e3779b9) | 0)) / 2 ** 32;
  return {
    between: (low, high) => low + next() * (high - low),
    pick: <Item>(items: readonly Item[]) => items[Math.floor(next() * items.length)] as Item,
  };
}
