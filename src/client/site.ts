import { offerExplorer } from '../explorer/browser/offer.ts';
import { offerCitations } from '../exports/citations/buttons.ts';
import { checkPlayers } from '../previews/media/browser.ts';
import { offerCopying } from './site/buttons.ts';
import { openFoldsForAnchors, openFoldsForPrint } from './site/folds.ts';
import { goToProduct } from './site/go.ts';
import { offerGraphs } from './site/graphs.ts';
import { improveLabel } from './site/label-tree.ts';
import { stepWithKeys } from './site/neighbours.ts';
import { focusSearchOnSlash, offerMemberFilter } from './site/search-entry.ts';
import { growTree } from './site/tree.ts';
import { openPackedPage } from './site/viewer.ts';

const { tool } = document.documentElement.dataset;

focusSearchOnSlash();
if (tool === 'go') void goToProduct();
else if (tool === 'viewer') void openPackedPage();
else {
  void growTree();
  stepWithKeys();
  offerCitations();
  offerCopying();
  offerMemberFilter();
  offerExplorer();
  checkPlayers();
  improveLabel();
  offerGraphs();
  openFoldsForAnchors();
  openFoldsForPrint();
}
