import { describeSite } from '../../src/customise/site.ts';
import { Planner } from '../../src/plan/planner.ts';
import { sitePages } from '../../src/plan/site-pages.ts';
import { loadPage } from '../../src/render/load-page.ts';
import { renderPage } from '../../src/render/renderer.ts';
import { Page } from '../../src/views/page.ts';
import { Dictionary } from '../../src/vocabulary/dictionary.ts';
import * as made from '../support/labels.ts';
import { read } from '../support/read.ts';
import { scratch } from '../support/scratch.ts';

/** Plans a site on this thread, and makes its pages on request. `archive` is a path, or files. */
export async function plannedSite(archive, settings = {}) {
  const path = typeof archive === 'string' ? archive : scratch(archive);
  const { catalogue, files } = await read(path);
  const site = describeSite(catalogue, { out: `${path}-site`, ...settings }, undefined);
  const planner = new Planner(catalogue, site);
  const pages = sitePages(planner, []);
  const environment = { site, files, dictionary: new Dictionary([]), write() {} };
  const inputAt = (address) => pages.find(address).input();
  const htmlAt = async (address) =>
    renderPage((await loadPage(new Page(environment, address, false), inputAt(address))).view);
  /** The page of the LIDVID, or else of the latest version of the LID, that ends so. */
  const addressOf = (ending) =>
    planner.pageOf(
      catalogue.products.findLast(
        ({ lid, vid }) => lid.endsWith(ending) || `${lid}::${vid}`.endsWith(ending),
      ),
    );
  return {
    pages,
    inputAt,
    htmlAt,
    addressOf,
    inputOf: (ending) => inputAt(addressOf(ending)),
    htmlOf: (ending) => htmlAt(addressOf(ending)),
  };
}

/** A bundle of one collection. Each key is a label's path in it, and its last part names the LID. */
export function collectionOf(partsByPath) {
  const lidOf = (path) => `${made.COLLECTION}:${path.split('/').at(-1)}`;
  const paths = Object.keys(partsByPath);
  return made.tree({
    'data/a.xml': undefined,
    ...made.collection(
      'data/collection',
      paths.map((path) => `P,${lidOf(path)}::1.0`),
    ),
    ...Object.fromEntries(
      paths.map((path) => [
        `data/${path}.xml`,
        made.label({ lid: lidOf(path), ...partsByPath[path] }),
      ]),
    ),
  });
}

/** An observation area with a time, if one is given, and some attributes of a mission. */
export function observed(start, mission = '') {
  const time = start
    ? made.tag(
        'Time_Coordinates',
        made.tag('start_date_time', start),
        made.tag('stop_date_time', start),
      )
    : '';
  const own =
    mission &&
    `<Mission_Area xmlns:m="http://pds.nasa.gov/pds4/mission/moth/v1">${mission}</Mission_Area>`;
  return { body: made.tag('Observation_Area', time, own) };
}

export const many = (count, entryOf) =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => entryOf(i)));
