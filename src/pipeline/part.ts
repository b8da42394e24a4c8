import type { Elsewhere } from '../catalogue/elsewhere.ts';
import type { SiteWriter } from '../output/site-writer.ts';
import type { Planner } from '../plan/planner.ts';
import type { Settings } from '../settings/schema.ts';

/** How a site that is one part of a portal differs from one that stands alone. */
export interface PortalPart {
  settings: Settings & { out: string };
  /** Where the cache and the unfinished site lie, so that they are not inside the portal. */
  work: string;
  /** Asked of each path of the listing, as the `exclude` setting is. */
  leavesOut(root: number, path: string): boolean;
  elsewhere?: Elsewhere | undefined;
  /** Called before any page is planned. */
  amend?(planner: Planner): void;
  /** Called when the whole site is in `stage`, just before it is published. */
  finish?(planner: Planner, writer: SiteWriter, stage: string): Promise<void>;
}
