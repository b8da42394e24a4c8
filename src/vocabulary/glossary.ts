import { TERMS } from './glossary-terms.ts';
import { VALUES } from './glossary-values.ts';
import { relationSentence } from './relations.ts';

const ACCUMULATING = ' accumulating';

/** One sentence on a class or attribute of the core dictionary. */
export function explainTerm(localName: string): string | undefined {
  return TERMS.get(localName);
}

/** One sentence on a standard value. Letter case varies between models, so it is ignored. */
export function explainValue(localName: string, value: string): string | undefined {
  const meanings = VALUES.get(localName);
  if (!meanings) return undefined;
  const key = value
    .trim()
    .toLowerCase()
    .replace(/[\s_]+/g, ' ');
  if (localName === 'archive_status' && key.endsWith(ACCUMULATING)) {
    const status = meanings.get(key.slice(0, -ACCUMULATING.length));
    return status && `${status.slice(0, -1)}; more data is still arriving.`;
  }
  return (
    meanings.get(key) ?? (localName === 'reference_type' ? relationSentence(value) : undefined)
  );
}
