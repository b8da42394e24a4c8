import { parseIdentifier, vidKey } from '../../pds4/identifiers.ts';
import type { Store } from '../store/store.ts';

/** A pasted identifier without the quotes, brackets and punctuation that came with it. */
export function unwrap(text: string): string {
  const trimmed = text
    .replace(/[\u00ad\u200b\ufeff]/g, '')
    .replace(/^[\s"'`“”‘’«»<([]+|[\s"'`“”‘’«»>)\],;]+$/g, '');
  return /^urn\s*:/i.test(trimmed) ? trimmed.replace(/\s+/g, '') : trimmed;
}

export interface IdentifierMatch {
  /** The products with this LID, oldest first. */
  versions: number[];
  /** The version asked for, or the latest for a bare LID. */
  product: number | undefined;
}

async function findAsWritten(store: Store, identifier: string): Promise<IdentifierMatch> {
  const { lid, vid } = parseIdentifier(identifier.toLowerCase());
  const [first, end] = await Promise.all([store.lowerBound(lid), store.lowerBound(`${lid}\0`)]);
  const versions = Array.from({ length: end - first }, (_, i) => first + i);
  if (vid === undefined) return { versions, product: versions.at(-1) };
  const rows = await Promise.all(versions.map((version) => store.rowOf(version)));
  return { versions, product: versions.find((_, i) => vidKey(rows[i]?.vid ?? '') === vidKey(vid)) };
}

/** Finds a LID or LIDVID, as written or else tidied: odd ones may end in a quote or a full stop. */
export async function findIdentifier(store: Store, text: string): Promise<IdentifierMatch> {
  let best: IdentifierMatch = { versions: [], product: undefined };
  for (const spelling of new Set([
    text.trim(),
    unwrap(text),
    unwrap(text.replace(/[.:\s]+$/, '')).replace(/\.$/, ''),
  ])) {
    const match = await findAsWritten(store, spelling);
    if (match.product !== undefined) return match;
    if (match.versions.length > 0) best = match;
  }
  return best;
}
