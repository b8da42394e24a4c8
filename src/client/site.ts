import { offerExplorer } from '../explorer/browser/offer.ts';
import { offerCitations, offerCopying } from './site/buttons.ts';
import { goToProduct } from './site/go.ts';
import { GraphExplorer } from './site/graph-explorer.ts';
import { addTreeControls } from './site/label-tree.ts';
import { focusSearchOnSlash, offerMemberFilter } from './site/search-entry.ts';
import { openPackedPage, scrollToFragment } from './site/viewer.ts';

const { tool } = document.documentElement.dataset;

focusSearchOnSlash();
if (tool === 'go') void goToProduct();
else if (tool === 'viewer') void openPackedPage();
else {
  offerCopying();
  offerCitations();
  offerMemberFilter();
  offerExplorer();
  addTreeControls();
  for (const figure of document.querySelectorAll<HTMLElement>('figure.graph'))
    new GraphExplorer(figure).start();
  scrollToFragment();
}
