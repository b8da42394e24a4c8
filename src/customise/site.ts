import { basename, isAbsolute, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { COPIED_DATA, encodePath, type DataBases } from '../addresses/links.ts';
import { HEALTH, SUBJECTS } from '../addresses/pages.ts';
import type { ArchiveRoot } from '../archive/roots.ts';
import type { Catalogue } from '../catalogue/model.ts';
import { homeProduct } from '../plan/home.ts';
import type { Site } from '../plan/inputs.ts';
import type { Settings } from '../settings/schema.ts';
import { chunkCount } from '../output/pack.ts';

export const linksInPlace = ({ copyData, dataUrl, baseUrl }: Settings): boolean =>
  !copyData && !dataUrl && !baseUrl;

function dataBases(settings: Settings & { out: string }, roots: ArchiveRoot[]): DataBases {
  const base = settings.copyData ? `${COPIED_DATA}/` : settings.dataUrl;
  if (base) return roots.map(({ prefix }) => base + encodePath(prefix));
  if (!linksInPlace(settings)) return undefined;
  return roots.map(({ path }) => {
    const way = relative(settings.out, path);
    // On Windows no relative way leads to another drive.
    return `${isAbsolute(way) ? pathToFileURL(way).href : encodePath(way.split(sep).join('/'))}/`;
  });
}

/** What every page depends on. */
export function describeSite(
  catalogue: Catalogue,
  settings: Settings & { out: string },
  logo: string | undefined,
): Site {
  const { roots, products } = catalogue;
  const { publisher, contact, footer, baseUrl } = settings;
  const title =
    settings.title ??
    homeProduct(catalogue)?.title ??
    (roots.length === 1 && basename(roots[0]?.path ?? ''));
  return {
    title: title || 'PDS4 archive',
    logo,
    navigation: [
      { text: 'Subjects', url: SUBJECTS },
      { text: 'Health', url: HEALTH },
    ],
    publisher,
    contact,
    footer,
    baseUrl,
    dataBases: dataBases(settings, roots),
    outsideLinks: settings.outsideLinks ?? [],
    previews: settings.previews ?? true,
    chunks: settings.pack ? chunkCount(products.length) : 0,
    roots,
    indexFields: settings.indexFields,
    attributeNames: catalogue.attributes.longerNames(),
    followSymlinks: settings.followSymlinks ?? false,
  };
}
