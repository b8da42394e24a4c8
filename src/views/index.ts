import type { PageInput } from '../plan/inputs.ts';
import { healthView } from './findings.ts';
import type { Page } from './page.ts';
import { productPageView, type MadePage } from './product.ts';
import { homeView, listView, subjectsView, subjectView, textView, toolView } from './site-pages.ts';

export async function makePage(page: Page, input: PageInput): Promise<MadePage> {
  switch (input.kind) {
    case 'product':
      return productPageView(page, input);
    case 'list':
      return { view: listView(page, input) };
    case 'subject':
      return { view: subjectView(page, input) };
    case 'subjects':
      return { view: subjectsView(page, input) };
    case 'health':
      return { view: healthView(page, input) };
    case 'home':
      return { view: homeView(page, input) };
    case 'text':
      return { view: textView(page, input) };
    default:
      return { view: toolView(page, input) };
  }
}
