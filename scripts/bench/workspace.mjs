import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync } from 'node:fs';
import { rmSync, statfsSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { filesBelow } from './files.mjs';
import { editArchive } from './generate.mjs';
import { fullBuild, measure, removeSite, ROOT } from './measure.mjs';
import { count, log, size } from './report.mjs';

/** Bytes of disk for each product, with some room to spare. A site's share includes its cache. */
const DISK = { archive: 17_000, packed: 25_000, plain: 80_000 };

function generatorDigest() {
  const hash = createHash('sha1');
  for (const path of [...filesBelow(join(ROOT, 'scripts/bench/archive'))].sort()) {
    hash.update(readFileSync(path));
  }
  return hash.digest('hex');
}

/** The directory of one run: a generated archive, and at most one site of it at a time. */
export class Workspace {
  /** The last full build, with its flags, while its site is on disk. */
  built;
  #prepared = false;

  constructor(options) {
    const { dir, products, seed } = options;
    this.options = options;
    // npm runs scripts from the package's root, not from where the user typed the command.
    this.directory = dir
      ? resolve(process.env.INIT_CWD ?? '.', dir)
      : mkdtempSync(join(tmpdir(), 'pds4-bench-'));
    mkdirSync(this.directory, { recursive: true });
    this.archive = join(this.directory, `bench-archive-${products}-seed-${seed}`);
    this.site = join(this.directory, 'bench-site');
    // Present only while the archive is whole and unedited.
    this.marker = `${this.archive}.complete`;
  }

  /** Checks the disk, and generates the archive unless an earlier run has left it. */
  async prepare() {
    if (this.#prepared) return;
    const { products, seed, pack, steps } = this.options;
    const whole = existsSync(this.archive) && existsSync(this.marker);
    const reusable = whole && readFileSync(this.marker, 'utf8') === generatorDigest();
    removeSite(this.site);
    if (!reusable) {
      for (const path of [this.marker, this.archive])
        rmSync(path, { recursive: true, force: true });
    }
    const builds = steps.filter((step) => !['floor', 'sample', 'large-file'].includes(step));
    const packed = pack || builds.every((step) => step === 'pack');
    const site = builds.length === 0 ? 0 : packed ? DISK.packed : DISK.plain;
    const needed = products * (site + (reusable ? 0 : DISK.archive));
    const { bavail, bsize } = statfsSync(this.directory);
    if (needed > bavail * bsize) {
      throw new Error(
        `This run needs about ${size(needed)} in ${this.directory}, which has ${size(bavail * bsize)} free. ` +
          `Use ${packed ? '' : '--pack, '}another --dir or fewer --products.`,
      );
    }
    if (!reusable) {
      log(`Generating ${count(products)} products`);
      const args = [this.archive, `--products=${products}`, `--seed=${seed}`];
      await measure(join(ROOT, 'scripts/bench/generate.mjs'), args);
      writeFileSync(this.marker, generatorDigest());
    }
    this.#prepared = true;
  }

  /** A full build that replaces the site on disk, unless that was built with the same flags. */
  async build({ previews, pack = this.options.pack }) {
    const flags = [...(previews ? [] : ['--no-previews']), ...(pack ? ['--pack'] : [])];
    if (this.built?.flags.join() === flags.join()) return this.built;
    await this.prepare();
    log(['Building', ...flags].join(' '));
    this.built = undefined;
    return (this.built = { ...(await fullBuild(this.archive, this.site, flags)), flags });
  }

  /** The site on disk, for measurements that any full build will serve. */
  async anySite() {
    return this.built ?? this.build({ previews: false });
  }

  /** Runs `action` on the edited archive, and then restores it. */
  async whileEdited(edits, action) {
    rmSync(this.marker);
    const restore = editArchive(this.archive, { ...this.options, ...edits });
    try {
      return await action();
    } finally {
      restore();
      writeFileSync(this.marker, generatorDigest());
    }
  }

  cleanUp() {
    removeSite(this.site);
    if (!this.options.dir) rmSync(this.directory, { recursive: true, force: true });
  }
}
