import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { HOME } from '../addresses/pages.ts';
import { openRoots } from '../archive/roots.ts';
import { realPathOf, type SiteDirectory } from '../output/site-directory.ts';
import { SiteWriter } from '../output/site-writer.ts';
import { causeOf, UserError } from '../pds4/user-error.ts';
import { planSite } from '../pipeline/plan-site.ts';
import { Scan } from '../scan/scan.ts';
import { listen, type FileSource, type Listening } from '../serve/server.ts';
import { readNamedFile } from '../settings/named-files.ts';
import { settingsFor, type RunOptions } from '../settings/options.ts';
import { BackgroundIndex } from './background-index.ts';
import { cacheHome, openCache } from './cache-directory.ts';
import { LiveSite } from './live-site.ts';

const USUAL_PORT = 8080;
const LOOPBACK = '127.0.0.1';

export interface BrowseOptions extends RunOptions {
  port?: number | undefined;
}

/** A port that the user did not choose gives way to a free one. */
async function listenOnLoopback(files: FileSource, port: number | undefined): Promise<Listening> {
  const attempt = listen(files, { port: port ?? USUAL_PORT, host: LOOPBACK });
  return port === undefined
    ? attempt.catch(() => listen(files, { port: 0, host: LOOPBACK }))
    : attempt;
}

/** One run of `browse`. Whether or not it opens, it must be closed. */
export class Browsing {
  /** About the settings and dictionaries. */
  readonly warnings: string[] = [];
  private server: Listening | undefined;
  private directory: SiteDirectory | undefined;
  private scan: Scan | undefined;
  private index: BackgroundIndex | undefined;

  /** Gives the site's address once its home page is ready. */
  async open(archives: string[], options: BrowseOptions): Promise<string> {
    let deliver: (site: FileSource) => void = () => {};
    const ready = new Promise<FileSource>((resolve) => (deliver = resolve));
    // A busy port is found out before the labels are read. Early requests wait.
    this.server = await listenOnLoopback(
      { find: async (path) => (await ready).find(path) },
      options.port,
    );
    try {
      const site = await this.read(archives, options);
      await site.find(HOME);
      deliver(site);
      return this.server.url;
    } catch (error) {
      options.signal?.throwIfAborted();
      if (!(error as NodeJS.ErrnoException).syscall) throw error;
      const advice = 'Set XDG_CACHE_HOME to a directory that you may write in.';
      throw new UserError(`Cannot keep a cache in ${cacheHome()}: ${causeOf(error)}. ${advice}`);
    }
  }

  private async read(archives: string[], options: BrowseOptions): Promise<LiveSite> {
    // How a site is published does not matter here: the data comes from this disk.
    const settings = {
      ...(await settingsFor({ ...options, copyData: true, pack: false })),
      baseUrl: undefined,
    };
    const roots = openRoots(archives);
    const scan = await Scan.open(roots, settings, options, { skip: [realPathOf(cacheHome())] });
    this.scan = scan;
    const directory = await openCache(roots);
    this.directory = directory;
    this.removePages();
    const writer = new SiteWriter(join(directory.work, 'pages'));
    const plan = await planSite(settings, () => scan.catalogue({ work: directory.work }), {
      read: readNamedFile,
      write: (path, content) => writer.write(path, content),
      warn: (message) => this.warnings.push(message),
    });
    this.index = new BackgroundIndex(plan, directory);
    return new LiveSite(plan, scan, writer, this.index);
  }

  /** Fills in the search index, and settles when it is whole. */
  async makeIndex(): Promise<void> {
    await this.index?.made();
  }

  private removePages(): void {
    if (this.directory)
      rmSync(join(this.directory.work, 'pages'), { recursive: true, force: true });
  }

  async close(): Promise<void> {
    this.server?.close();
    await this.scan?.workers.close();
    await this.index?.stop();
    this.removePages();
    this.directory?.close({ keepsCache: true });
  }
}
