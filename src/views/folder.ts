import { searchAddress } from '../addresses/links.ts';
import { formatBytes, formatCount } from '../markup/quantities.ts';
import type { FolderInput } from '../plan/inputs.ts';
import { figures, paragraph } from './blocks.ts';
import { searchBox } from './contents.ts';
import { foldersSection, listStart } from './lists.ts';
import type { Page } from './page.ts';
import { dayRange } from './time-text.ts';
import { section, type PageView } from './view.ts';

export function folderView(page: Page, input: FolderInput): PageView {
  const { self, crumbs, directory, extent, search, folders, products, listsAll } = input;
  const table = page.link({
    page: searchAddress({ ...search, view: 'table' }),
    title: 'Filter, sort or download them',
  });
  const whole = folders ? 'All its products' : 'Products';
  return page.view({
    heading: {
      title: self.title,
      kind: directory === undefined ? 'Group' : 'Folder',
      identifier: directory ?? '',
    },
    crumbs,
    self,
    sections: [
      section('lead', '', [
        figures([
          { name: extent.count === 1 ? 'Product' : 'Products', value: formatCount(extent.count) },
          { name: 'Size, with labels', value: formatBytes(extent.bytes) },
          { name: 'Time span', value: dayRange(extent) },
        ]),
        searchBox(page, directory === undefined ? 'group' : 'folder', search),
        paragraph([table, ' on the search page.'], 'muted'),
      ]),
      foldersSection(page, folders),
      section(
        'products',
        listsAll ? whole : 'Products beside these folders',
        listStart(page, products),
      ),
    ],
  });
}
