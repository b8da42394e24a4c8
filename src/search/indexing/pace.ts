import { setImmediate } from 'node:timers/promises';

const TURN_MILLISECONDS = 50;
const ITEMS_PER_CHECK = 256;

/** Shares the main thread with the stages that run beside indexing, and obeys Ctrl-C. */
export class Pace {
  readonly signal: AbortSignal | undefined;
  private turnStart = performance.now();

  constructor(signal: AbortSignal | undefined) {
    this.signal = signal;
  }

  async breathe(): Promise<void> {
    if (performance.now() - this.turnStart > TURN_MILLISECONDS) {
      await setImmediate();
      this.turnStart = performance.now();
    }
    this.signal?.throwIfAborted();
  }

  async each<Item>(items: readonly Item[], visit: (item: Item, i: number) => void): Promise<void> {
    for (let i = 0; i < items.length; i++) {
      if (i % ITEMS_PER_CHECK === 0) await this.breathe();
      visit(items[i] as Item, i);
    }
  }
}
