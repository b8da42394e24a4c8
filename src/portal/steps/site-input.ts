import { join } from 'node:path';
import { encodePath } from '../../addresses/links.ts';
import { exclusionTest } from '../../archive/exclusions.ts';
import { openRoots, type ArchiveRoot } from '../../archive/roots.ts';
import type { PortalPart } from '../../pipeline/part.ts';
import type { SiteSource } from '../holdings/sites.ts';
import type { Place } from '../holdings/walk.ts';
import { siteOut, siteWork, type Plan } from '../run/plan.ts';

/** One site of a portal as an ordinary build sees it. */
export interface SiteInput {
  archives: string[];
  roots: ArchiveRoot[];
  /** Where `--data-url`, which is the address of the holdings, puts each archive directory. */
  dataUrls: string[] | undefined;
  part: PortalPart;
}

/** The work directory of the ordinary build, with its caches. */
export const buildWork = (plan: Plan, name: string): string => join(siteWork(plan, name), 'build');

export function siteInput(plan: Plan, { name, places, nested }: SiteSource): SiteInput {
  const { holdings, settings } = plan;
  const pathOf = ({ holding, way }: Place): string => join(holdings[holding]?.path ?? '', way, '.');
  const archives = places.map(pathOf);
  const roots = openRoots(archives);
  const rootPlaces = roots.map(({ path }) => places[archives.indexOf(path)] as Place);
  const isExcluded = exclusionTest(settings.exclude ?? []);
  const foreign = new Set(nested.map(({ holding, way }) => `${holding}/${way}`));
  const leavesOut = (root: number, path: string): boolean => {
    const { holding, way } = rootPlaces[root] as Place;
    return isExcluded(way + path) || (foreign.size > 0 && foreign.has(`${holding}/${way}${path}/`));
  };
  const dataUrl = ({ holding, way }: Place): string =>
    settings.dataUrl + encodePath(holdings[holding]?.prefix + way);
  return {
    archives,
    roots,
    dataUrls: settings.dataUrl ? rootPlaces.map(dataUrl) : undefined,
    part: {
      settings: {
        ...settings,
        out: siteOut(plan, name),
        baseUrl: settings.baseUrl && `${settings.baseUrl}${name}/`,
        // These are the portal's: `leavesOut` applies its patterns, and it has the extra pages.
        exclude: undefined,
        pages: undefined,
        links: undefined,
      },
      work: buildWork(plan, name),
      leavesOut,
    },
  };
}
