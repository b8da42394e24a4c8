import type { Catalogue } from '../catalogue/model.ts';
import { sortedFindings } from '../catalogue/products.ts';
import { readAdditions } from '../customise/additions.ts';
import { writeAssets, type Customising } from '../customise/assets.ts';
import { describeSite } from '../customise/site.ts';
import { UserError } from '../pds4/user-error.ts';
import type { TextInput } from '../plan/inputs.ts';
import { Planner } from '../plan/planner.ts';
import { noLabels } from '../scan/scan.ts';
import type { Settings } from '../settings/schema.ts';
import { dictionaryFiles, readDefinitions } from '../vocabulary/dictionary-files.ts';
import type { Definition } from '../vocabulary/dictionary.ts';
import type { PortalPart } from './part.ts';

/** All that the pages of a site are made from. */
export interface SitePlan {
  settings: Settings & { out: string };
  planner: Planner;
  /** The publisher's own pages. */
  texts: TextInput[];
  definitions: Definition[];
}

function refuseEmpty(catalogue: Catalogue): void {
  if (catalogue.products.length > 0) return;
  const cause = sortedFindings(catalogue).find(({ severity }) => severity !== 'note');
  if (!cause) throw noLabels(catalogue.roots);
  const place = cause.file + (cause.line ? `:${cause.line}` : '');
  throw new UserError(`No PDS4 label could be read. ${place}: ${cause.message}`);
}

/**
 * Writes the assets and reads the publisher's files. The assets come before the catalogue is read,
 * so that a wrong path in the settings is reported at once.
 */
export async function planSite(
  settings: Settings & { out: string },
  readCatalogue: () => Promise<Catalogue>,
  customising: Customising,
  part?: PortalPart,
): Promise<SitePlan> {
  const dictionaries = dictionaryFiles(settings.dictionaries ?? []);
  const logo = writeAssets(settings, customising);
  const catalogue = await readCatalogue();
  // A portal shows even a bundle of broken labels, for its Health page.
  if (!part) refuseEmpty(catalogue);

  const site = describeSite(catalogue, settings, logo);
  const planner = new Planner(catalogue, site);
  part?.amend?.(planner);
  const texts = await readAdditions(planner, settings, customising);
  site.navigation.push(...texts.map(({ title, path }) => ({ text: title, url: path })));
  site.navigation.push(...(settings.links ?? []));
  const definitions = readDefinitions(
    [...dictionaries, ...catalogue.dictionaries],
    customising.warn,
  );
  return { settings, planner, texts, definitions };
}
