import { startSearchPage } from '../../search/browser/search-page.ts';
import { PortalSearcher } from '../search/portal-searcher.ts';
import { openRoutingIndex } from './index-data.ts';

// The script of the portal's search page, in place of a site's.

/** A tab has room for the hits of the largest bundle, but not for those of a whole node. */
const MOST_HITS = 2_000_000;

startSearchPage(async () => new PortalSearcher(await openRoutingIndex(), MOST_HITS));
