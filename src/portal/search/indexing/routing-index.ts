import { join } from 'node:path';
import { append } from '../../../collections.ts';
import type { WriteFile } from '../../../output/output.ts';
import { TableWriter } from '../../../search/indexing/table-writer.ts';
import { mergeVocabularies } from '../../../search/keywords/vocabulary.ts';
import { toSteps, type KeyBlock } from '../../../search/store/format.ts';
import { unpackJson } from '../../../search/store/store.ts';
import { diskLoader } from '../../../search/terminal/open.ts';
import {
  CUT,
  PORTAL_FORMAT,
  PORTAL_MANIFEST,
  SITE_ROUTES,
  type PortalManifest,
  type SiteRoutes,
  type TwinTable,
} from '../format.ts';
import { portalAttributes } from './merge-attributes.ts';
import { mergeFacets } from './merge-facets.ts';

const KEYS_PER_BLOCK = 2000;

function writeKeys(
  sitesOf: Map<string, number[]>,
  writer: TableWriter,
): Pick<PortalManifest, 'firstKeys' | 'cuts'> {
  const keys = [...sitesOf.keys()].sort();
  const firstKeys: string[] = [];
  for (let at = 0; at < keys.length; at += KEYS_PER_BLOCK) {
    const block = keys.slice(at, at + KEYS_PER_BLOCK);
    writer.table<KeyBlock>(
      `keys/${firstKeys.length}`,
      block.map((key) => [key, toSteps(sitesOf.get(key) ?? [])]),
    );
    firstKeys.push(keys[at] ?? '');
  }
  const cuts: PortalManifest['cuts'] = {};
  for (const key of keys.filter((one) => one.endsWith(CUT))) {
    const lengths = cuts[key.charAt(0)] ?? [];
    if (!lengths.includes(key.length - 1)) cuts[key.charAt(0)] = [...lengths, key.length - 1];
  }
  return { firstKeys, cuts };
}

/** Merges what each site says that it can match. It never opens a site's own index. */
export async function writeRoutingIndex(
  out: string,
  names: string[],
  write: WriteFile,
  signal: AbortSignal | undefined,
): Promise<void> {
  const sitesOf = new Map<string, number[]>();
  const copiesOf = new Map<string, TwinTable[number]>();
  const sites: (Omit<SiteRoutes, 'keys' | 'twins'> & { name: string })[] = [];
  for (const [site, name] of names.entries()) {
    signal?.throwIfAborted();
    const bytes = await diskLoader(join(out, name))(SITE_ROUTES, undefined);
    const { keys, twins, ...routes } = await unpackJson<SiteRoutes>(bytes);
    for (const key of keys) append(sitesOf, key, site);
    for (const { id, product } of twins) append(copiesOf, id, { site, product });
    sites.push({ ...routes, name });
  }
  const writer = new TableWriter(write);
  writer.table('facets', mergeFacets(sites.map(({ facets }) => facets)));
  writer.table('attributes', portalAttributes(sites.map(({ attributes }) => attributes)));
  writer.table('vocabulary', mergeVocabularies(sites.map(({ vocabulary }) => vocabulary)));
  writer.table<TwinTable>('twins', [...copiesOf.values()]);
  const keyTables = writeKeys(sitesOf, writer);
  writer.table<PortalManifest>(PORTAL_MANIFEST, {
    format: PORTAL_FORMAT,
    digest: writer.digest(),
    sites: sites.map(({ name, period }) => ({ name, period })),
    ...keyTables,
  });
}
