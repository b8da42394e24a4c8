import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fromRoot } from '../../addresses/links.ts';
import { isFailedRead } from '../../archive/read-failures.ts';
import { Elsewhere } from '../../catalogue/elsewhere.ts';
import { isUntouched } from '../../output/untouched.ts';
import { parseIdentifier } from '../../pds4/identifiers.ts';
import { UserError } from '../../pds4/user-error.ts';
import { buildPart } from '../../pipeline/build-site.ts';
import type { PortalPart } from '../../pipeline/part.ts';
import type { RunOptions } from '../../settings/options.ts';
import type { SiteSource } from '../holdings/sites.ts';
import { foreignLinks } from '../links/foreign-links.ts';
import { Survey } from '../links/survey-file.ts';
import { reportTwins, twinsOf } from '../links/twins.ts';
import { publishReferrerLists } from '../links/wants.ts';
import { readRecord, writeRecord } from '../run/files.ts';
import { siteNames, siteOut, siteWork, type Plan } from '../run/plan.ts';
import { writeSiteRoutes } from '../search/indexing/site-routes.ts';
import { digestOf, settingsFingerprint } from './fingerprints.ts';
import { siteInput } from './site-input.ts';
import { writeSummary } from './summary.ts';
import type { Done } from './task.ts';

/** What the published site was made from. */
interface Built {
  key: string;
  warnings: string[];
}

/** File times are coarse, and the record must be newer than every file of the site. */
const CLOCK_TICK = 12;

/** The settings, less the introductions and publications of other sites. */
function ownSettings({ settings }: PortalPart, { index }: Survey): PortalPart['settings'] {
  const own = (files: Record<string, string> = {}): Record<string, string> =>
    Object.fromEntries(
      Object.entries(files).filter(([ref]) =>
        index.containers.includes(parseIdentifier(ref).lid.toLowerCase()),
      ),
    );
  const { introductions, publications } = settings;
  return {
    ...settings,
    title: index.title,
    introductions: own(introductions),
    publications: own(publications),
  };
}

/** Builds one site, unless its files, its settings and its links with the others are unchanged. */
export async function buildSiteOf(
  plan: Plan,
  site: SiteSource,
  options: RunOptions,
): Promise<Done> {
  const surveys = siteNames(plan).flatMap((name) => Survey.open(plan, name) ?? []);
  const own = surveys.find(({ name }) => name === site.name);
  if (!own) throw new UserError('What was read of it has gone. Run the command again.');
  const others = surveys.filter((survey) => survey !== own);
  const links = foreignLinks(own, others, !!plan.settings.pack);
  const twins = twinsOf(own, others, plan.holdings);

  const { archives, dataUrls, part } = siteInput(plan, site);
  const settings = ownSettings(part, own);
  settings.links = plan.navigation.map(({ text, url }) => ({ text, url: fromRoot('../', url) }));
  const inputs = [own.index.fingerprint, links, twins, dataUrls, plan.title];
  const key = digestOf([inputs, await settingsFingerprint(settings)]);
  const record = join(siteWork(plan, site.name), 'built.json');
  const out = siteOut(plan, site.name);
  const built = readRecord<Built>(record);
  if (built?.key === key && isUntouched(out, statSync(record).mtimeMs))
    return { status: 'current', warnings: built.warnings };

  rmSync(record, { force: true });
  const { findings, warnings } = await buildPart(archives, options, {
    ...part,
    settings,
    elsewhere: new Elsewhere(links),
    amend(planner) {
      planner.site.portal = { title: plan.title };
      if (dataUrls) planner.site.dataBases = dataUrls;
      reportTwins(planner.catalogue, twins);
      publishReferrerLists(planner);
    },
    async finish(planner, writer, stage) {
      writeSummary(planner, writer);
      await writeSiteRoutes(planner.catalogue, twins, stage, (path, content) =>
        writer.write(path, content),
      );
    },
  });
  await setTimeout(CLOCK_TICK);
  if (!findings.some(isFailedRead)) writeRecord<Built>(record, { key, warnings });
  return { status: 'made', warnings };
}
