import { Vocabulary } from '../../search/keywords/vocabulary.ts';
import { fromSteps, type KeyBlock } from '../../search/store/format.ts';
import { firstWhere } from '../../search/store/key-blocks.ts';
import { Store, unpackJson, type Loader } from '../../search/store/store.ts';
import {
  CUT,
  KEY_KINDS,
  PORTAL_FORMAT,
  PORTAL_MANIFEST,
  type KeyKind,
  type PortalManifest,
  type TwinTable,
  type PortalAttribute,
  type PortalFacets,
} from './format.ts';

/** Gives the loader of the tables in one directory of the portal: `''`, or a site's and a slash. */
export type Loaders = (base: string) => Loader;

/** Tells which sites may hold a key, and opens a site's own index only when it is asked to. */
export class RoutingIndex {
  readonly manifest: PortalManifest;
  private readonly loaders: Loaders;
  private readonly tables = new Map<string, Promise<unknown>>();

  private constructor(loaders: Loaders, manifest: PortalManifest) {
    this.loaders = loaders;
    this.manifest = manifest;
  }

  static async open(loaders: Loaders): Promise<RoutingIndex> {
    const bytes = await loaders('')(PORTAL_MANIFEST, undefined);
    const manifest = await unpackJson<PortalManifest>(bytes);
    if (manifest.format !== PORTAL_FORMAT)
      throw new Error('a newer pds4-catalogue built this portal, so upgrade to search it');
    return new RoutingIndex(loaders, manifest);
  }

  /** What fails to load is tried again the next time. */
  private once<Value>(name: string, load: () => Promise<Value>): Promise<Value> {
    const loading = (this.tables.get(name) as Promise<Value> | undefined) ?? load();
    this.tables.set(name, loading);
    loading.catch(() => this.tables.delete(name));
    return loading;
  }

  private table<Table>(name: string): Promise<Table> {
    return this.once(name, async () =>
      unpackJson<Table>(await this.loaders('')(name, this.manifest.digest)),
    );
  }

  facets(): Promise<PortalFacets> {
    return this.table('facets');
  }

  attributes(): Promise<PortalAttribute[]> {
    return this.table('attributes');
  }

  twins(): Promise<TwinTable> {
    return this.table('twins');
  }

  vocabulary(): Promise<Vocabulary> {
    return this.once('spellings', async () => new Vocabulary(await this.table('vocabulary')));
  }

  /** What goes before an address of a site. */
  baseOf(site: number): string {
    return `${this.manifest.sites[site]?.name}/`;
  }

  storeOf(site: number): Promise<Store> {
    const base = this.baseOf(site);
    return this.once(base, () => Store.open(this.loaders(base)));
  }

  private async between(first: string, last: string): Promise<KeyBlock> {
    const { firstKeys } = this.manifest;
    const blocksUpTo = (key: string): number =>
      firstWhere(firstKeys.length, (at) => (firstKeys[at] ?? '') > key);
    const start = Math.max(0, blocksUpTo(first) - 1);
    const blocks = await Promise.all(
      Array.from({ length: blocksUpTo(last) - start }, (_, at) =>
        this.table<KeyBlock>(`keys/${start + at}`),
      ),
    );
    return blocks.flatMap((block) => block.filter(([key]) => key >= first && key <= last));
  }

  /** Every site that has the key, or one that starts with it, and perhaps a few that do not. */
  async route(kind: KeyKind, text: string, asPrefix: boolean): Promise<Set<number>> {
    const key = KEY_KINDS[kind] + text;
    const starts = (this.manifest.cuts[KEY_KINDS[kind]] ?? [])
      .filter((length) => length < key.length)
      .map((length) => key.slice(0, length) + CUT);
    const found = await Promise.all([
      this.between(key, asPrefix ? `${key}\uffff` : key),
      ...starts.map((start) => this.between(start, start)),
    ]);
    return new Set(found.flat().flatMap(([, sites]) => fromSteps(sites)));
  }

  /** Whether some site surely has this very word. */
  async hasWord(word: string): Promise<boolean> {
    const key = KEY_KINDS.word + word;
    return (await this.between(key, key)).length > 0;
  }
}
