import { readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { isLitter, SITE_MARKER } from '../../archive/listing.ts';
import { isInside, type ArchiveRoot } from '../../archive/roots.ts';
import { addNew } from '../../collections.ts';
import { compareText } from '../../pds4/identifiers.ts';
import { LABEL_EXTENSION } from '../../pds4/label.ts';
import { causeOf } from '../../pds4/user-error.ts';
import { glanceAt } from './glance.ts';

/** A directory of the holdings. */
export interface Place {
  /** Which holdings directory, and the way from there: empty, or ending in a slash. */
  holding: number;
  way: string;
}

/** A directory that holds a bundle's label, or a holdings directory with labels in no bundle. */
export interface Territory extends Place {
  /** The LID, in lower case, of each bundle label in it, by the label's path. */
  bundles: Map<string, string>;
  /** How many labels lie in and below it, less those of the territories inside it. */
  labels: number;
  parent: Territory | undefined;
}

export interface WalkOptions {
  followSymlinks: boolean;
  /** Given a path from a holdings directory. */
  isExcluded(path: string): boolean;
  /** Real paths of directories that are the portal's own. */
  skip: readonly string[];
  /** As `Territory.bundles`: labels that cannot be read now, but still mark their directories. */
  damaged: Map<string, string>;
  signal: AbortSignal | undefined;
  warn(message: string): void;
}

/** A bundle's directory has few labels beside its collections' directories. */
const FEW_LABELS = 8;

/** Finds the bundles' directories. It keeps no file names, since a node has tens of millions. */
export class Walk {
  readonly territories: Territory[] = [];
  private readonly holdings: readonly ArchiveRoot[];
  private readonly options: WalkOptions;
  private readonly followed = new Set<string>();
  private directories = 0;

  constructor(holdings: readonly ArchiveRoot[], options: WalkOptions) {
    this.holdings = holdings;
    this.options = options;
  }

  async run(): Promise<void> {
    for (const [holding, { real }] of this.holdings.entries()) {
      const loose = { holding, way: '', bundles: new Map(), labels: 0, parent: undefined };
      await this.enter({ holding, way: '' }, real, loose);
      if (loose.labels > 0) this.territories.push(loose);
    }
  }

  private pathOf({ holding, way }: Place, name = ''): string {
    return join(this.holdings[holding]?.path ?? '', way, name);
  }

  /** Inside a bundle, the site reports what is wrong. Outside there may be no site to do so. */
  private warnOutside(owner: Territory, message: string): void {
    if (owner.bundles.size === 0) this.options.warn(message);
  }

  private entriesOf(place: Place, real: string, owner: Territory): Dirent[] {
    try {
      const entries = readdirSync(real, { withFileTypes: true });
      if (place.way && entries.some(({ name }) => name === SITE_MARKER)) return [];
      return entries.filter(
        ({ name }) => !isLitter(name) && !this.options.isExcluded(place.way + name),
      );
    } catch (error) {
      this.warnOutside(owner, `${this.pathOf(place)} cannot be listed: ${causeOf(error)}.`);
      return [];
    }
  }

  /** Where a symbolic link leads, if the walk is to go there and does not get there anyway. */
  private follow(path: string, owner: Territory): string | undefined {
    try {
      const real = realpathSync(path);
      if (this.holdings.some((holding) => isInside(holding.real, real))) return undefined;
      if (this.holdings.some((holding) => isInside(real, holding.real))) return undefined;
      if (this.options.followSymlinks) return addNew(this.followed, real) ? real : undefined;
      const advice = 'If you trust it, pass --follow-symlinks.';
      this.warnOutside(owner, `${path} leads out of the holdings and is not followed. ${advice}`);
    } catch (error) {
      this.warnOutside(owner, `${path} cannot be followed: ${causeOf(error)}.`);
    }
    return undefined;
  }

  private damagedIn(place: Place): Map<string, string> {
    const isHere = (label: string): boolean => dirname(label) === this.pathOf(place, '.');
    return new Map([...this.options.damaged].filter(([label]) => isHere(label)));
  }

  /** Counts a directory's labels, and gives the territory that the directory belongs to. */
  private claim(
    place: Place,
    labels: string[],
    hasDirectories: boolean,
    above: Territory,
  ): Territory {
    // A bundle's label may have any name, but to open every label of every bundle would take hours.
    const opensAll = above.bundles.size === 0 || (hasDirectories && labels.length <= FEW_LABELS);
    const bundles = this.damagedIn(place);
    let count = labels.length;
    for (const name of labels.filter((label) => opensAll || /bundle/i.test(label)).sort()) {
      const path = this.pathOf(place, name);
      const glance = glanceAt(path);
      if (glance.kind === 'bundle') bundles.set(path, glance.lid.toLowerCase());
      else if (glance.kind === 'other') count--;
    }
    const isNew = [...bundles.values()].some((lid) => !isClaimed(lid, above));
    const owner = isNew ? { ...place, bundles, labels: 0, parent: above } : above;
    if (isNew) this.territories.push(owner);
    owner.labels += count;
    return owner;
  }

  private async enter(place: Place, real: string, above: Territory): Promise<void> {
    if (this.options.skip.includes(real)) return;
    if (this.directories++ % 50 === 0) {
      await setImmediate();
      this.options.signal?.throwIfAborted();
    }
    const labels: string[] = [];
    const below: Dirent[] = [];
    for (const entry of this.entriesOf(place, real, above)) {
      if (!entry.isDirectory() && LABEL_EXTENSION.test(entry.name)) labels.push(entry.name);
      else if (entry.isDirectory() || entry.isSymbolicLink()) below.push(entry);
    }
    const owner = this.claim(place, labels, below.length > 0, above);
    for (const entry of below.sort((a, b) => compareText(a.name, b.name))) {
      const target = entry.isDirectory()
        ? join(real, entry.name)
        : this.follow(this.pathOf(place, entry.name), owner);
      if (!target || (entry.isSymbolicLink() && !statSync(target).isDirectory())) continue;
      await this.enter(
        { holding: place.holding, way: `${place.way}${entry.name}/` },
        target,
        owner,
      );
    }
  }
}

/** Another version of a bundle, kept below that bundle's directory, needs no territory. */
function isClaimed(lid: string, territory: Territory | undefined): boolean {
  if (!territory) return false;
  return [...territory.bundles.values()].includes(lid) || isClaimed(lid, territory.parent);
}
