import { fillGaps } from '../pds4/passages.ts';
import type { LabelSummary } from './label-summary.ts';

/** A product's description on one line, without reading its label again. */
export function descriptionOf({ passages, numbers }: LabelSummary): string {
  const at = passages.findIndex(({ kind }) => kind === 'description');
  return (
    fillGaps(
      passages.slice(0, at + 1).map(({ text }) => text),
      numbers,
    )[at] ?? ''
  );
}
