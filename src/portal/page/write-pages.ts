import { readFileSync } from 'node:fs';
import { GO, goAddress, outsideAddress, SEARCH } from '../../addresses/links.ts';
import { HOME, NOT_FOUND } from '../../addresses/pages.ts';
import { ArchiveFiles } from '../../archive/files.ts';
import { compiledFile } from '../../compiled.ts';
import { writeAssets } from '../../customise/assets.ts';
import type { WriteFile } from '../../output/output.ts';
import { lidPrefix, parseIdentifier } from '../../pds4/identifiers.ts';
import type { Site } from '../../plan/inputs.ts';
import { renderPage } from '../../render/renderer.ts';
import { readNamedFile } from '../../settings/named-files.ts';
import { overviewView } from '../../views/overview.ts';
import { Page } from '../../views/page.ts';
import type { PageView } from '../../views/view.ts';
import { Dictionary } from '../../vocabulary/dictionary.ts';
import type { Plan } from '../run/plan.ts';
import type { NamedSummary } from '../steps/summary.ts';
import { homeView } from './home-view.ts';
import { portalSitemaps } from './sitemaps.ts';
import { textsOf } from './texts.ts';

/** A site's assets, with the portal's own scripts in place of a site's and its styles before them. */
function writePortalAssets({ settings }: Plan, write: WriteFile): string | undefined {
  const own = (name: string): string => readFileSync(compiledFile(`portal/${name}`), 'utf8');
  return writeAssets(settings, {
    read: readNamedFile,
    write(path, content) {
      const name = path.replace(/^assets\//, '');
      if (name === 'site.js' || name === 'search.js') write(path, own(name));
      else write(path, name === 'site.css' ? own(name) + content.toString() : content);
    },
  });
}

function describePortal({ settings, title, navigation }: Plan, logo: string | undefined): Site {
  const { publisher, contact, footer, baseUrl, outsideLinks = [] } = settings;
  return {
    title,
    logo,
    navigation,
    publisher,
    contact,
    footer,
    baseUrl,
    outsideLinks,
    dataBases: undefined,
    previews: false,
    chunks: 0,
    roots: [],
    followSymlinks: false,
    withoutTree: true,
  };
}

/** The pages at the top of the portal, through the same layout as a site's. */
export async function writePortalPages(
  plan: Plan,
  sites: NamedSummary[],
  write: WriteFile,
): Promise<void> {
  const site = describePortal(plan, writePortalAssets(plan, write));
  const environment = {
    site,
    dictionary: new Dictionary([]),
    files: new ArchiveFiles([], false),
    write,
  };
  const writePage = async (path: string, viewOf: (page: Page) => PageView): Promise<void> => {
    write(path, await renderPage(viewOf(new Page(environment, path, false))));
  };
  const bundleOf = (ref: string): string => lidPrefix(parseIdentifier(ref).lid, 4).toLowerCase();
  const held = new Set(sites.flatMap(({ bundles }) => bundles.map(bundleOf)));
  const addressOf = (ref: string): string =>
    (!held.has(bundleOf(ref)) && outsideAddress(ref, site.outsideLinks)) || goAddress(ref);
  const texts = await textsOf(plan.settings, write, addressOf);

  await writePage(HOME, (page) => homeView(page, sites));
  await writePage(SEARCH, (page) => overviewView(page, { kind: 'search' }));
  await writePage(GO, (page) => overviewView(page, { kind: 'go' }));
  for (const text of texts) await writePage(text.path, (page) => overviewView(page, text));
  if (!site.baseUrl) return;
  await writePage(NOT_FOUND, (page) => overviewView(page, { kind: 'not-found' }));
  const pages = ['', ...texts.map(({ path }) => path)];
  for (const [path, content] of portalSitemaps(plan.out, site.baseUrl, pages, sites))
    write(path, content);
}
