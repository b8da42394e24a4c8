/** A stream of numbers that depends on its keys alone, so any product can be written by itself. */
export function seeded(...keys) {
  const mix = (n) => {
    n = Math.imul(n ^ (n >>> 16), 0x21f0aaad);
    n = Math.imul(n ^ (n >>> 15), 0x735a2d97);
    return (n ^ (n >>> 15)) >>> 0;
  };
  let state = keys.reduce((hash, key) => mix(hash + key + 1), 0);
  const next = () => mix((state = (state + 0x9e3779b9) | 0)) / 2 ** 32;
  return {
    between: (low, high) => low + next() * (high - low),
    pick: (items) => items[Math.floor(next() * items.length)],
  };
}
