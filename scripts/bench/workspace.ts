import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync } from 'node:fs';
import { rmSync, statfsSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { filesBelow } from './files.ts';
import { editArchive, generateArchive, type Edits } from './generate.ts';
import { fullBuild, measure, removeSite, ROOT, type Measurement } from './measure.ts';
import type { Options } from './options.ts';
import { count, log, size } from './report.ts';

/** Bytes of disk for each product, with some room to spare. A site's share includes its cache. */
const DISK = { archive: 17_000, packed: 20_000, plain: 60_000 };

export type Build = Measurement & { flags: string[] };

function generatorDigest(): string {
  const hash = createHash('sha1');
  for (const path of [...filesBelow(join(ROOT, 'scripts/bench/archive'))].sort()) {
    hash.update(readFileSync(path));
  }
  return hash.digest('hex');
}

/** The directory of one run: an archive, and at most one site of it at a time. */
export class Workspace {
  readonly options: Options;
  readonly directory: string;
  readonly archive: string;
  readonly site: string;
  /** Median seconds, once the build step has measured them. */
  readonly medians: { floor?: number; build?: number } = {};
  /** The last full build, while its site is on disk. */
  private built: Build | undefined;
  /** Present only while the generated archive is whole and unedited. */
  private readonly marker: string;
  private isPrepared: boolean;

  constructor(options: Options) {
    const { dir, archive, products, seed } = options;
    this.options = options;
    this.directory = dir ?? mkdtempSync(join(tmpdir(), 'pds4-bench-'));
    mkdirSync(this.directory, { recursive: true });
    const generated = join(this.directory, `bench-archive-${products}-seed-${seed}`);
    this.archive = archive ?? generated;
    this.site = join(this.directory, 'bench-site');
    this.marker = `${generated}.complete`;
    this.isPrepared = archive !== undefined;
  }

  /** Checks the disk, and generates the archive unless an earlier run has left it. */
  prepare(): void {
    if (this.isPrepared) return;
    const { products, pack } = this.options;
    const whole = existsSync(this.archive) && existsSync(this.marker);
    const reusable = whole && readFileSync(this.marker, 'utf8') === generatorDigest();
    removeSite(this.site);
    if (!reusable) {
      for (const path of [this.marker, this.archive])
        rmSync(path, { recursive: true, force: true });
    }
    const needed = products * ((pack ? DISK.packed : DISK.plain) + (reusable ? 0 : DISK.archive));
    const { bavail, bsize } = statfsSync(this.directory);
    if (needed > bavail * bsize) {
      throw new Error(
        `This run needs about ${size(needed)} in ${this.directory}, which has ${size(bavail * bsize)} free. ` +
          `Use ${pack ? '' : '--pack, '}another --dir or fewer --products.`,
      );
    }
    if (!reusable) {
      log(`Generating ${count(products)} products`);
      generateArchive(this.archive, this.options);
      writeFileSync(this.marker, generatorDigest());
    }
    this.isPrepared = true;
  }

  floor(): Promise<Measurement> {
    this.prepare();
    log('Measuring the floor');
    return measure(join(ROOT, 'scripts/bench/floor.mjs'), [this.archive]);
  }

  /** A full build, which replaces the site on disk. */
  async build({ previews = false, pack = this.options.pack } = {}): Promise<Build> {
    const flags = [...(previews ? [] : ['--no-previews']), ...(pack ? ['--pack'] : [])];
    this.prepare();
    log(['Building', ...flags].join(' '));
    this.built = undefined;
    this.built = { ...(await fullBuild(this.archive, this.site, flags)), flags };
    return this.built;
  }

  /** The site on disk, for measurements that any full build will serve. */
  async anySite(): Promise<Build> {
    return this.built ?? this.build();
  }

  /** Runs `action` on the edited archive, and then restores it. It must be a generated one. */
  async whileEdited<Result>(edits: Edits, action: () => Promise<Result>): Promise<Result> {
    rmSync(this.marker);
    const restore = editArchive(this.archive, { ...this.options, ...edits });
    try {
      return await action();
    } finally {
      restore();
      writeFileSync(this.marker, generatorDigest());
    }
  }

  cleanUp(): void {
    removeSite(this.site);
    if (!this.options.dir) rmSync(this.directory, { recursive: true, force: true });
  }
}
