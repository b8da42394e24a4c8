import type { ByteWindow } from '../data/byte-window.ts';
import type { Element } from '../pds4/element.ts';

/** What the preview of a table or an array draws on, beside the object's own layout. */
export interface ObjectSource {
  label: Element;
  /** All the objects in its file. */
  objects: Element[];
  bytes: ByteWindow;
}
