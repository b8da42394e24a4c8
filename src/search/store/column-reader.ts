import type { AttributeInfo } from '../../attributes/info.ts';
import { columnFile, readAttributeList, type AttributeList } from './attribute-list.ts';
import { fromStoredColumn, type Column, type StoredColumn } from './columns.ts';
import { firstWhere } from './key-blocks.ts';
import type { Store } from './store.ts';

/** Loads the columns of a site's attributes, a block at a time. */
export class ColumnReader {
  /** An attribute's position here is its number. */
  readonly attributes: readonly AttributeInfo[];
  readonly blockCount: number;
  private readonly store: Store;
  private readonly blocks: AttributeList['blocks'];
  /** Lives as long as the store keeps the file. */
  private readonly decoded = new WeakMap<StoredColumn, Column>();

  private constructor(store: Store, { attributes, blocks }: AttributeList) {
    this.store = store;
    this.attributes = attributes;
    this.blocks = blocks;
    this.blockCount = blocks.length;
  }

  static async open(store: Store): Promise<ColumnReader> {
    return new ColumnReader(store, await readAttributeList(store));
  }

  blockOf(product: number): number {
    return firstWhere(this.blocks.length, (i) => (this.blocks[i]?.start ?? 0) > product) - 1;
  }

  /** The attributes that have values in a block. */
  attributesIn(block: number): number[] {
    return this.blocks[block]?.files.flat() ?? [];
  }

  async column(attribute: number, block: number): Promise<Column | undefined> {
    const files = this.blocks[block]?.files ?? [];
    const file = firstWhere(files.length, (i) => (files[i]?.at(-1) ?? 0) >= attribute);
    const position = files[file]?.indexOf(attribute) ?? -1;
    if (position < 0) return undefined;
    const columns = await this.store.table<StoredColumn[]>(columnFile(block, file));
    const stored = columns[position] as StoredColumn;
    const column = this.decoded.get(stored) ?? fromStoredColumn(stored);
    this.decoded.set(stored, column);
    return column;
  }
}
