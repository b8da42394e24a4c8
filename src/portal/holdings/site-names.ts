import { hash } from 'node:crypto';

// People cite addresses below these directories. No change here may rename one.

/** The site of the labels that lie in no bundle's directory. */
export const LOOSE_SITE = 'other-products';

/** A LID that can be read back from its directory's name, which is then its own. */
const PLAIN_LID = /^urn:[a-z0-9]+:[a-z0-9]+:(?!.*--)[a-z0-9._-]{0,69}[a-z0-9_]$/;

/** The directory of a bundle's site. It depends on the LID alone, and suits any file system. */
export function siteNameOf(bundleLid: string): string {
  const lid = bundleLid.toLowerCase();
  if (PLAIN_LID.test(lid)) return lid.replaceAll(':', '-');
  const readable = lid.replace(/^urn:/, '').replace(/[^a-z0-9_]+/g, '-');
  return `urn-${readable.slice(0, 60)}--${hash('sha1', lid, 'hex').slice(0, 10)}`;
}

export const isSiteName = (name: string): boolean => name === LOOSE_SITE || name.startsWith('urn-');
