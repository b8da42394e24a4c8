import { hash } from 'node:crypto';
import { identifierKey, lastField, vidKey } from '../pds4/identifiers.ts';

// People cite these addresses. No change here may alter one.

function slug(text: string, length: number): string {
  const plain = text.toLowerCase().replace(/[^a-z0-9_]+/g, '-');
  return plain.slice(0, length).replace(/^[-_]+|-+$/g, '') || 'x';
}

/** Ten base-32 digits. */
function digest(key: string): string {
  const hex = hash('sha1', key, 'hex');
  const half = (at: number): string =>
    (parseInt(hex.slice(at, at + 7), 16) >> 3).toString(32).padStart(5, '0');
  return half(0) + half(7);
}

/** A readable name in one of 1,024 directories. The digest keeps look-alikes apart. */
function spread(name: string, key: string): string {
  const digits = digest(key);
  return `${digits.slice(0, 2)}/${name}-${digits.slice(2)}`;
}

/** What all the addresses of one product version have in common. */
export function stemOf({ lid, vid }: { lid: string; vid: string }): string {
  const name = `${slug(lastField(lid), 40)}-v${slug(vidKey(vid), 9)}`;
  return spread(name, identifierKey(`${lid}::${vid}`));
}

export function subjectStem({
  kind,
  lid,
  name,
}: {
  kind: string;
  lid: string;
  name: string;
}): string {
  const key = lid || name.toLowerCase();
  return spread(`${kind}-${slug(lastField(key), 40)}`, `${kind} ${key}`);
}

/** A folder keeps its address from one version of its collection to the next. */
export function folderStem(collectionLid: string, directory: string): string {
  const name = slug(directory.slice(directory.lastIndexOf('/') + 1), 24);
  return spread(name, `folder ${collectionLid.toLowerCase()} ${directory}`);
}

export const FOLDERS_DIRECTORY = 'folders/';
export const HOME = 'index.html';
export const HEALTH = 'health.html';
export const SUBJECTS = 'subjects.html';
export const NOT_FOUND = '404.html';

export const productPage = (stem: string): string => `products/${stem}.html`;
export const subjectPage = (stem: string): string => `subjects/${stem}.html`;
export const folderPage = (stem: string): string => `${FOLDERS_DIRECTORY}${stem}.html`;
export const extraPage = (name: string): string => `pages/${name}.html`;
export const download = (stem: string, suffix: string): string => `downloads/${stem}${suffix}`;
export const previewImage = (stem: string, suffix: string): string => `previews/${stem}-${suffix}`;
export const customAsset = (name: string, content: Uint8Array): string =>
  `assets/custom/${hash('sha1', content, 'hex').slice(0, 10)}${/\.\w+$/.exec(name)?.[0].toLowerCase() ?? ''}`;

/** Always the newest version of a bundle or collection: the address for a DOI. */
export function latestPage(lid: string): string {
  return `latest/${slug(lid.split(':').slice(3).join('-'), 60)}-${digest(lid.toLowerCase()).slice(0, 6)}.html`;
}

/** The directory of one paged list. `name` may be any text. */
export function listDirectory(ownerStem: string, name: string): string {
  const plain = slug(name, 30);
  return `lists/${ownerStem}/${plain === name && name.length > 4 ? name : `${plain}-${digest(name).slice(0, 5)}`}`;
}

export const listPage = (directory: string, page: number): string => `${directory}/${page}.html`;

/** Takes the address of a list's page apart. `owners` are the pages that the list may belong to. */
export function ownerOfList(
  address: string,
): { directory: string; page: number; owners: string[] } | undefined {
  const [, directory, stem, page] = /^(lists\/(.+)\/[^/]+)\/([1-9]\d*)\.html$/.exec(address) ?? [];
  if (!directory || !stem) return undefined;
  const owners =
    stem === 'site'
      ? [HOME, SUBJECTS, HEALTH]
      : [productPage(stem), subjectPage(stem), folderPage(stem)];
  return { directory, page: Number(page), owners };
}
