import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Searcher } from '../../search/engine/searcher.ts';
import { searchFile } from '../../search/store/format.ts';
import { diskLoader, explaining, openSearcher } from '../../search/terminal/open.ts';
import { PORTAL_MANIFEST } from './format.ts';
import { PortalSearcher } from './portal-searcher.ts';
import { RoutingIndex } from './routing-index.ts';

/** Opens whichever a directory holds, for the commands that search. */
export async function openPortalOrSite(directory: string): Promise<Searcher> {
  if (!existsSync(join(directory, searchFile(PORTAL_MANIFEST)))) return openSearcher(directory);
  return explaining(directory, async () => {
    const index = await RoutingIndex.open((base) => diskLoader(join(directory, base)));
    return new PortalSearcher(index);
  });
}
