import type { Element } from '../../pds4/element.ts';
import type { Sheet } from '../sheet.ts';
import type { Job } from './job.ts';

/** What every panel of an open explorer works with. */
export interface Exploration {
  label: Element;
  sheet: Sheet;
  /** The rows that the file holds, as far as is known. */
  rows: number;
  /** For files that are saved. */
  stem: string;
  newJob(): Job;
  /** Ends when the explorer is closed. */
  signal: AbortSignal;
}

export interface Panel {
  name: string;
  /** Called when the panel is first shown. */
  start(element: HTMLElement, exploration: Exploration): void;
}
