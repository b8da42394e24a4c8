import { cpSync } from 'node:fs';
import { collection, COLLECTION, label, reference, references, tree } from './labels.ts';
import { sharedArchive } from './shared-sites.ts';
import { SAMPLE } from './site.ts';

export const GUIDE = `${COLLECTION}:guide`;

/** A bundle whose one collection holds a guide, and many products that all refer to it. */
export function crowd(count, title = 'Reading') {
  const lids = Array.from({ length: count }, (_, i) => `${COLLECTION}:p${i}`);
  const rows = [GUIDE, ...lids].map((lid) => `P,${lid}::1.0`);
  const body = references(reference(GUIDE));
  return tree({
    'data/a.xml': label({ root: 'Product_Ancillary', lid: GUIDE, title: 'The guide' }),
    ...collection('data/collection', rows),
    ...Object.fromEntries(
      lids.map((lid, i) => [`data/p${i}.xml`, label({ lid, title: `${title} ${i}`, body })]),
    ),
  });
}

/** A shared directory with a crowd that fills three pages of a list. */
export const largeCrowd = () => sharedArchive('crowd', () => crowd(1001));

/** Each is like a product that stays, so it would only add to the time of a build. */
const LOOK_ALIKE = /_0(03|2\d|3[7-9]|[4-6]\d)\.\w+$/;

/** A copy of the sample with every kind of product, for tests that build it again and again. */
export function copyShortSample(directory) {
  cpSync(SAMPLE, directory, { recursive: true, filter: (path) => !LOOK_ALIKE.test(path) });
}
