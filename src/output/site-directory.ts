import {
  accessSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isInside, type ArchiveRoot } from '../archive/roots.ts';
import { CACHE_SUFFIX, SITE_MARKER } from '../archive/listing.ts';
import { UserError } from '../pds4/user-error.ts';
import { takeLock, type Lock } from './lock.ts';
import { readMarker, SITE_FORMAT, type Marker } from './marker.ts';

/** What may lie in a directory that counts as empty. */
const IGNORED =
  /^(\.git.*|\.nojekyll|CNAME|\.DS_Store|\.pds4-cache|lost\+found|Thumbs\.db|desktop\.ini)$/;

/** With symbolic links resolved, as far as the path exists. */
export function realPathOf(path: string): string {
  if (existsSync(path) || dirname(path) === path) return realpathSync(path);
  return join(realPathOf(dirname(path)), basename(path));
}

/** Beside the site, so that it is not published; inside only where renaming from there fails. */
export function workDirectoryOf(out: string): string {
  const beside = join(dirname(out), `.${basename(out)}${CACHE_SUFFIX}`);
  if (!existsSync(out)) return beside;
  try {
    accessSync(dirname(out), constants.W_OK);
    if (statSync(dirname(out)).dev === statSync(out).dev) return beside;
  } catch {
    // The parent is not ours to write in.
  }
  return join(out, CACHE_SUFFIX);
}

const remove = (path: string): void =>
  rmSync(path, { recursive: true, force: true, maxRetries: 3 });

/** Another process holds the lock of a site. */
export class SiteBusy extends UserError {}

/** The output directory. A site is built in `stage`, and takes the old one's place when whole. */
export class SiteDirectory {
  readonly out: string;
  readonly work: string;
  readonly stage: string;
  private readonly isNew: boolean;
  private unlock: Lock | undefined;
  private published = false;

  constructor(out: string, roots: ArchiveRoot[], work?: string) {
    this.out = realPathOf(out);
    if (roots.some((root) => isInside(this.out, root.real)))
      throw new UserError(`The output directory ${out} holds the archive. Choose another --out.`);
    this.work = work ?? workDirectoryOf(this.out);
    this.stage = join(this.work, 'stage');
    this.isNew = !existsSync(this.work);
    this.refuseForeign();
  }

  private refuseForeign(): void {
    if (!existsSync(this.out) || readMarker(this.out)) return;
    if (readdirSync(this.out).every((name) => IGNORED.test(name))) return;
    throw new UserError(
      `${this.out} holds files that pds4-catalogue did not make. Choose an empty or new directory with --out.`,
    );
  }

  /** Takes the lock, and clears up after a build that was killed. */
  async open(): Promise<void> {
    mkdirSync(this.work, { recursive: true });
    this.unlock = await takeLock(this.work);
    if (!this.unlock)
      throw new SiteBusy(`Another build is writing to ${this.out}. Wait for it to end.`);
    writeFileSync(join(this.work, '.gitignore'), '*\n');
    if (existsSync(join(this.work, 'ready')) && readMarker(this.out)) this.swap();
    this.clear();
    mkdirSync(this.stage);
  }

  /** Tells the site that the last build published from any other. */
  stamp(): { id: string; time: number } | undefined {
    const stats = statSync(join(this.out, SITE_MARKER), { throwIfNoEntry: false });
    return stats && { id: `${stats.ino} ${stats.mtimeMs} ${stats.ctimeMs}`, time: stats.mtimeMs };
  }

  publish(facts: Pick<Marker, 'linkedArchives' | 'followSymlinks'>): void {
    // A build that stood still for so long that it was taken for dead has lost the site.
    if (!this.unlock?.isHeld())
      throw new SiteBusy(`Another build has taken over ${this.out}. Wait for it to end.`);
    this.refuseForeign();
    const before = readMarker(this.out)?.entries ?? [];
    const entries = readdirSync(this.stage).sort();
    const taken = entries.find(
      (name) => !before.includes(name) && !IGNORED.test(name) && this.holds(name),
    );
    if (taken) {
      const path = join(this.out, taken);
      throw new UserError(`${path} is in the way, and pds4-catalogue did not make it. Move it.`);
    }
    const marker: Marker = { format: SITE_FORMAT, entries, ...facts };
    writeFileSync(join(this.stage, SITE_MARKER), `${JSON.stringify(marker)}\n`);
    mkdirSync(this.out, { recursive: true });
    mkdirSync(join(this.work, 'old'));
    const outdated = before.filter((name) => !entries.includes(name));
    writeFileSync(join(this.work, 'ready.new'), outdated.join('\n'));
    renameSync(join(this.work, 'ready.new'), join(this.work, 'ready'));
    this.swap();
    this.published = true;
  }

  /** The directories of the site that was replaced, in parts that can be removed side by side. */
  replacedParts(): string[] {
    const directories = (parent: string): string[] =>
      readdirSync(parent, { withFileTypes: true })
        .filter((entry) => entry.isDirectory())
        .map(({ name }) => join(parent, name));
    return directories(join(this.work, 'old')).flatMap(directories);
  }

  removeReplaced(): void {
    remove(join(this.work, 'old'));
  }

  private holds(name: string): boolean {
    return !!lstatSync(join(this.out, name), { throwIfNoEntry: false });
  }

  /** A few renames, which can be taken up again after any of them. */
  private swap(): void {
    const setAside = (name: string): void => {
      if (this.holds(name)) renameSync(join(this.out, name), join(this.work, 'old', name));
    };
    const outdated = readFileSync(join(this.work, 'ready'), 'utf8').split('\n').filter(Boolean);
    const marker = join(this.stage, SITE_MARKER);
    if (existsSync(marker)) renameSync(marker, join(this.out, SITE_MARKER));
    for (const name of readdirSync(this.stage)) {
      setAside(name);
      renameSync(join(this.stage, name), join(this.out, name));
    }
    outdated.forEach(setAside);
    rmSync(join(this.work, 'ready'));
  }

  private clear(): void {
    for (const name of [
      'ready',
      'stage',
      'old',
      'render.json',
      'scan.new',
      'jobs.new',
      'last-build.new',
    ])
      remove(join(this.work, name));
  }

  /** A first build that fails leaves nothing behind, unless it `keepsCache`. */
  close({ keepsCache = false } = {}): void {
    if (!this.unlock) return;
    try {
      // A swap that failed half way is left for the next build to finish.
      if (!existsSync(join(this.work, 'ready'))) this.clear();
    } finally {
      this.unlock();
    }
    if (!keepsCache && this.isNew && !this.published && !readMarker(this.out)) remove(this.work);
  }
}
