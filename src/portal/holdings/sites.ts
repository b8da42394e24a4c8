import { compareText } from '../../pds4/identifiers.ts';
import { LOOSE_SITE, siteNameOf } from './site-names.ts';
import type { Place, Territory } from './walk.ts';

/** What one site of the portal is built from. */
export interface SiteSource {
  /** Its directory in the portal. */
  name: string;
  places: Place[];
  /** The directories inside `places` that belong to other sites. */
  nested: Place[];
  /** The paths of its bundles' labels. */
  bundleLabels: string[];
  labels: number;
}

const placeOf = ({ holding, way }: Place): Place => ({ holding, way });

/** Territories that share a bundle are one group, and so are those that lie in no bundle. */
function groupsOf(territories: readonly Territory[]): Set<Territory[]> {
  const groupOf = new Map<string, Territory[]>();
  const keysOf = ({ bundles }: Territory): string[] =>
    bundles.size > 0 ? [...bundles.values()] : [''];
  for (const territory of territories) {
    const joined = new Set(keysOf(territory).flatMap((key) => groupOf.get(key) ?? []));
    const group = [...joined, territory];
    for (const key of group.flatMap(keysOf)) groupOf.set(key, group);
  }
  return new Set(groupOf.values());
}

/**
 * One site for each bundle with all its versions, by name. Bundles whose labels share a directory
 * share its files, and so a site.
 */
export function sitesOf(territories: readonly Territory[]): SiteSource[] {
  const sites = [...groupsOf(territories)].map((group): SiteSource => {
    const [firstLid] = group.flatMap(({ bundles }) => [...bundles.values()]).sort();
    const isInside = (territory: Territory): boolean =>
      !!territory.parent && group.includes(territory.parent);
    return {
      name: firstLid === undefined ? LOOSE_SITE : siteNameOf(firstLid),
      places: group.filter((territory) => !isInside(territory)).map(placeOf),
      nested: territories.filter((other) => isInside(other) && !group.includes(other)).map(placeOf),
      bundleLabels: group.flatMap(({ bundles }) => [...bundles.keys()]),
      labels: group.reduce((sum, { labels }) => sum + labels, 0),
    };
  });
  return sites.sort((a, b) => compareText(a.name, b.name));
}
