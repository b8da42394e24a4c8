import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { compareText } from '../pds4/identifiers.ts';
import type { ArchiveRoot } from '../archive/roots.ts';
import { isBundle } from './model.ts';
import type { LabelSummary } from './label-summary.ts';

const SET_ASIDE = /deprecated|superseded|backup|(^|[^a-z])(old|copy|bak)([^a-z]|$)/i;

const lostFiles = ({ files }: LabelSummary): number =>
  files.filter(({ size }) => size === undefined).length;

/** Of labels with one LIDVID: one whose name does not set it aside, the most complete, the first. */
export function comparePreference(a: LabelSummary, b: LabelSummary): number {
  return (
    Number(SET_ASIDE.test(a.label)) - Number(SET_ASIDE.test(b.label)) ||
    lostFiles(a) - lostFiles(b) ||
    a.root - b.root ||
    compareText(a.label, b.label)
  );
}

/**
 * Bundles that share a secondary collection may each carry it, so the same bytes under two
 * bundles are one product and no fault.
 */
export function sharedCopyTest(
  roots: readonly ArchiveRoot[],
  labels: readonly LabelSummary[],
): (a: LabelSummary, b: LabelSummary) => boolean {
  const bundleLids = new Map<string, string>();
  for (const { root, label, lid } of labels.filter(isBundle).sort(comparePreference)) {
    bundleLids.set(`${root}/${posix.dirname(label)}`, lid.toLowerCase());
  }
  const bundleAbove = (root: number, path: string): string | undefined => {
    const directory = posix.dirname(path);
    const lid = bundleLids.get(`${root}/${directory}`);
    return lid ?? (directory === '.' ? undefined : bundleAbove(root, directory));
  };
  const bytes = ({ root, label }: LabelSummary): Buffer =>
    readFileSync(`${roots[root]?.real}/${label}`);
  return (a, b) => {
    const [first, second] = [bundleAbove(a.root, a.label), bundleAbove(b.root, b.label)];
    if (!first || !second || first === second || a.labelSize !== b.labelSize) return false;
    try {
      return bytes(a).equals(bytes(b));
    } catch {
      return false;
    }
  };
}
