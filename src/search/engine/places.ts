import { textKey } from '../../attributes/names.ts';
import { QueryError } from '../keywords/query.ts';
import { eachLoading } from '../store/key-blocks.ts';
import {
  FOLDERS,
  footprintFile,
  fromStoredFootprint,
  type FolderTable,
  type PlacedFootprint,
  type StoredFootprint,
} from '../store/places.ts';
import { positionsOf } from '../store/runs.ts';
import type { Store } from '../store/store.ts';
import { overlaps, readBox } from './box.ts';
import { plainSubjectName } from './facets.ts';
import type { Restriction } from './sift.ts';
import type { SearchState } from './state.ts';

/** The footprints in a site that pass a test, in the order of their products. */
export async function readFootprints(
  store: Store,
  isWanted: (footprint: PlacedFootprint) => boolean,
): Promise<PlacedFootprint[]> {
  const blocks = store.manifest.footprintBlocks ?? [];
  const found: PlacedFootprint[][] = [];
  await eachLoading(blocks, async (block) => {
    const stored = await store.table<StoredFootprint[]>(footprintFile(block));
    found[block] = stored.map(fromStoredFootprint).filter(isWanted);
  });
  return found.flat();
}

/** Whether a body is the one that `body=` names, with or without its number. */
export function isBody(target: string, wanted: string): boolean {
  return [target, plainSubjectName(target)].some((name) => textKey(name) === textKey(wanted));
}

/** Lets through the products with a footprint in the box, on the body if one is named. */
export async function inBox(store: Store, { bbox, body }: SearchState): Promise<Restriction> {
  const box = readBox(bbox);
  if (!store.manifest.footprintBlocks) {
    throw new QueryError('This site was built without footprints. Build it again to use bbox.');
  }
  const holds = new Uint8Array(store.manifest.count);
  const inside = await readFootprints(store, (footprint) => overlaps(footprint, box));
  for (const { product, target } of inside) if (!body || isBody(target, body)) holds[product] = 1;
  const remark = (hits: number[]): string | undefined => {
    const isHit = new Set(body ? [] : hits);
    const bodies = new Set(inside.filter((one) => isHit.has(one.product)).map((one) => one.target));
    const names = [...bodies].filter(Boolean).sort().join(', ');
    return bodies.size > 1
      ? `The hits are on several bodies: ${names}. Choose one on the map, or with body=.`
      : undefined;
  };
  return { holds, remark, remedy: { text: 'Drop the box on the map', change: { bbox: '' } } };
}

/** 1 for each product whose label is in or below a directory. */
export async function inFolder(store: Store, folder: string): Promise<Uint8Array> {
  const parts = folder.split(/[\\/]/).filter((part) => part && part !== '.');
  const wanted = parts
    .map((part) => `${part}/`)
    .join('')
    .normalize();
  const isWithin = (path: string): boolean => path.normalize().startsWith(wanted);
  const holds = new Uint8Array(store.manifest.count);
  if (store.manifest.format < 2) {
    for (const i of holds.keys()) holds[i] = Number(isWithin((await store.rowOf(i)).label));
    return holds;
  }
  const { rootNames, folders } = await store.table<FolderTable>(FOLDERS);
  const isWanted = folders.texts.map((text) => {
    const path = text.slice(text.indexOf('/') + 1);
    return isWithin(path) || isWithin((rootNames[parseInt(text)] ?? '') + path);
  });
  positionsOf(folders).forEach((position, i) => (holds[i] = Number(isWanted[position])));
  return holds;
}
