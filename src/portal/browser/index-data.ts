import { loadData } from '../../client/site-data.ts';
import { searchFile } from '../../search/store/format.ts';
import { RoutingIndex } from '../search/routing-index.ts';

/** A manifest is always fetched anew, and names the version of the tables beside it. */
export const openRoutingIndex = (): Promise<RoutingIndex> =>
  RoutingIndex.open(
    (base) => (name, digest) => loadData(`${base}${searchFile(name)}?${digest ?? Date.now()}`),
  );
