import { CUT } from '../format.ts';

const LONGEST_KEY = 120;

/**
 * At most so many keys that stand for any number. When there are too many, all are cut shorter:
 * a million file names that start alike become a few starts, and still tell their bundle from others.
 */
export class KeySet {
  private keys = new Set<string>();
  private length = LONGEST_KEY;
  private readonly most: number;

  constructor(most: number) {
    this.most = most;
  }

  add(key: string): void {
    this.keys.add(this.cut(key));
    // The first character is the letter of the kind.
    while (this.keys.size > this.most && this.length > 1) {
      this.length--;
      this.keys = new Set(Array.from(this.keys, (longer) => this.cut(longer)));
    }
  }

  private cut(key: string): string {
    return key.length > this.length ? key.slice(0, this.length) + CUT : key;
  }

  /** The same, in whatever order the keys were added. */
  sorted(): string[] {
    return [...this.keys].sort();
  }
}
