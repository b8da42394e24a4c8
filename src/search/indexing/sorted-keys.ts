import { compareText } from '../../pds4/identifiers.ts';
import { firstWhere } from '../store/key-blocks.ts';

export type KeyEntry = [key: string, products: number[]];

const KEYS_PER_RUN = 40_000;
const KEYS_PER_CHUNK = 1000;

interface Run {
  /** As JSON, the last one first. */
  chunks: string[];
  open: KeyEntry[];
}

/**
 * A merge sort of keys and their products. Millions of strings in one map would take several times
 * the memory of these packed runs, and sorting them at once would stall the build for seconds.
 */
export class SortedKeys {
  private readonly runs: Run[] = [];
  private readonly pending = new Map<string, number[]>();

  /** Products must come in ascending order. */
  add(key: string, product: number): void {
    const products = this.pending.get(key);
    if (!products) this.pending.set(key, [product]);
    else if (products[products.length - 1] !== product) products.push(product);
    if (this.pending.size >= KEYS_PER_RUN) this.runs.push(packed(this.takePending()));
  }

  private takePending(): KeyEntry[] {
    const keys = [...this.pending.keys()].sort();
    const entries = keys.map((key): KeyEntry => [key, this.pending.get(key) ?? []]);
    this.pending.clear();
    return entries;
  }

  /** Gives every key once, in order, a batch at a time. That empties the collection. */
  *drain(): Generator<KeyEntry[]> {
    let runs = [...this.runs.splice(0), { chunks: [], open: this.takePending() }];
    while ((runs = runs.filter(refill)).length > 0) {
      // No packed chunk holds a key up to the lowest of the open chunks' last keys.
      const limit = runs
        .map(({ open }) => open[open.length - 1]?.[0] ?? '')
        .reduce((a, b) => (a < b ? a : b));
      yield merged(
        runs.flatMap(({ open }) =>
          open.splice(
            0,
            firstWhere(open.length, (i) => (open[i]?.[0] ?? '') > limit),
          ),
        ),
      );
    }
  }
}

function packed(entries: KeyEntry[]): Run {
  const chunks: string[] = [];
  for (let at = 0; at < entries.length; at += KEYS_PER_CHUNK) {
    chunks.push(JSON.stringify(entries.slice(at, at + KEYS_PER_CHUNK)));
  }
  return { chunks: chunks.reverse(), open: [] };
}

function refill(run: Run): boolean {
  if (run.open.length === 0) run.open = JSON.parse(run.chunks.pop() ?? '[]') as KeyEntry[];
  return run.open.length > 0;
}

/** The sort is stable, so the products of one key stay in ascending order. */
function merged(entries: KeyEntry[]): KeyEntry[] {
  const distinct: KeyEntry[] = [];
  for (const entry of entries.sort((a, b) => compareText(a[0], b[0]))) {
    const last = distinct[distinct.length - 1];
    if (last?.[0] !== entry[0]) distinct.push(entry);
    else for (const product of entry[1]) if (last[1].at(-1) !== product) last[1].push(product);
  }
  return distinct;
}
