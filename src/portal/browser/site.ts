import { goToProduct } from '../../client/site/go.ts';
import { focusSearchOnSlash } from '../../client/site/search-entry.ts';
import { locate } from '../search/identifiers.ts';
import { offerBundleFilter } from './bundle-filter.ts';
import { openRoutingIndex } from './index-data.ts';

// The script of the portal's own pages, in place of a site's.

focusSearchOnSlash();
if (document.documentElement.dataset.tool === 'go')
  void goToProduct(async (id) => locate(await openRoutingIndex(), id));
else offerBundleFilter();
