import type { ByteWindow } from '../../data/byte-window.ts';
import type { Faults } from './faults.ts';

/** How many of an object's first bytes are checked. */
export interface Limits {
  /** Value by value. */
  values: number;
  /** For the count, length and line ends of records. */
  records: number;
}

/** One data object as it is being checked. */
export interface Reading {
  bytes: ByteWindow;
  /** The offset of the next object in the file, or else the file's size. */
  end: number;
  limits: Limits;
  faults: Faults;
  /** Called now and then with the position that the reading has reached. */
  onProgress?: ((position: number) => void) | undefined;
}
