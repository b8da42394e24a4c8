import type { PageInput, ProductInput } from '../plan/inputs.ts';
import { healthView } from './findings.ts';
import { folderView } from './folder.ts';
import { homeView } from './home.ts';
import type { Page } from './page.ts';
import { listView, subjectsView, subjectView, textView, toolView } from './site-pages.ts';
import type { PageView } from './view.ts';

/** The view of a page that needs nothing but its input. */
export function overviewView(page: Page, input: Exclude<PageInput, ProductInput>): PageView {
  switch (input.kind) {
    case 'list':
      return listView(page, input);
    case 'folder':
      return folderView(page, input);
    case 'subject':
      return subjectView(page, input);
    case 'subjects':
      return subjectsView(page, input);
    case 'health':
      return healthView(page, input);
    case 'home':
      return homeView(page, input);
    case 'text':
      return textView(page, input);
    default:
      return toolView(page, input);
  }
}
