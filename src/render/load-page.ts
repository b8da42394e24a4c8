import { causeOf } from '../pds4/user-error.ts';
import type { PageInput } from '../plan/inputs.ts';
import { overviewView } from '../views/overview.ts';
import type { Page } from '../views/page.ts';
import { productView, standIn, type MadePage } from '../views/product.ts';
import { loadProduct } from './load-product.ts';

/** Reads what a page needs beyond its input, and makes its view. One label never costs the site. */
export async function loadPage(page: Page, input: PageInput): Promise<MadePage> {
  if (input.kind !== 'product') return { view: overviewView(page, input) };
  try {
    const product = await loadProduct(page, input);
    if (product) return productView(page, input, product);
    return standIn(page, input, 'The label changed while the site was being built. Build again.');
  } catch (error) {
    const advice = 'Report this as a fault of pds4-catalogue.';
    return standIn(
      page,
      input,
      `The page of this label cannot be made: ${causeOf(error)}. ${advice}`,
    );
  }
}
