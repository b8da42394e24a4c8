import { join } from 'node:path';
import { isFailedRead } from '../../archive/read-failures.ts';
import { isBundle, isContainer, isLatest, type Catalogue } from '../../catalogue/model.ts';
import { sortedFindings } from '../../catalogue/products.ts';
import { scanPart } from '../../pipeline/build-site.ts';
import type { RunOptions } from '../../settings/options.ts';
import type { SiteSource } from '../holdings/sites.ts';
import { Survey, writeSurvey, type Holding } from '../links/survey-file.ts';
import { surveyed, wantsOf } from '../links/wants.ts';
import type { Plan } from '../run/plan.ts';
import { archiveFingerprint } from './fingerprints.ts';
import { siteInput } from './site-input.ts';
import type { Done } from './task.ts';

const LOOSE_TITLE = 'Products outside any bundle';

function* holdingsOf({ products, roots }: Catalogue): Generator<Holding> {
  for (const product of products)
    yield { ...surveyed(product), label: join(roots[product.root]?.path ?? '', product.label) };
}

/** Reads a site's labels, if any file has changed, and tells the other sites what it found. */
export async function surveySite(plan: Plan, site: SiteSource, options: RunOptions): Promise<Done> {
  const input = siteInput(plan, site);
  const fingerprint = await archiveFingerprint(input, options);
  if (Survey.open(plan, site.name)?.index.fingerprint === fingerprint) return { status: 'current' };

  const catalogue = await scanPart(input.archives, options, input.part);
  const containers = catalogue.products.filter((one) => isContainer(one) && isLatest(one));
  const bundles = containers.filter(isBundle);
  // What a network disk withheld for a moment must be tried again by the next run.
  const isWhole = !sortedFindings(catalogue).some(isFailedRead);
  writeSurvey(
    plan,
    site.name,
    {
      fingerprint: isWhole ? fingerprint : `unfinished in run ${plan.id}`,
      title: bundles.map(({ title, lid }) => title || lid).join('; ') || LOOSE_TITLE,
      bundles: bundles.map(({ lid }) => lid.toLowerCase()),
      containers: containers.map(({ lid }) => lid.toLowerCase()),
    },
    { holdings: holdingsOf(catalogue), wants: wantsOf(catalogue, !!plan.settings.pack) },
  );
  return { status: 'made' };
}
