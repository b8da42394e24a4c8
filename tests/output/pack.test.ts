import { expect, test } from 'vitest';
import { largeCrowd } from '../support/archives.ts';
import { crawl, readPage } from '../support/crawl.ts';
import { partOf } from '../support/html.ts';
import { buildInto, filesOf, productsOf } from '../support/site.ts';
import { sampleSite } from '../support/shared-sites.ts';

test('a packed page says what the plain one does; bundles, collections and documents stay plain', async () => {
  const [plain, packed] = [await sampleSite(), await sampleSite({ pack: true })];
  const plainProducts = productsOf(plain);
  productsOf(packed).forEach(({ class: kind, page }, i) => {
    expect(page.startsWith('view.html?')).toBe(!/Bundle|Collection|Document/.test(kind));
    expect(partOf(readPage(packed, page), 'main')).toBe(
      partOf(readPage(plain, plainProducts[i].page), 'main'),
    );
  });
  expect(crawl(packed)).toMatchObject({ broken: [], unreached: [] });
});

test('many products fill few files, and all can be reached', async () => {
  const site = await buildInto(largeCrowd(), { pack: true });
  expect(filesOf(site).length).toBeLessThan(150);
  expect(crawl(site)).toMatchObject({ broken: [], unreached: [] });
});
