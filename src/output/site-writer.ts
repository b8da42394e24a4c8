import {
  closeSync,
  constants,
  copyFileSync,
  linkSync,
  lstatSync,
  mkdirSync,
  openSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { gzipSync } from 'node:zlib';
import { causeOf } from '../pds4/user-error.ts';

export type WrittenFile = [path: string, size: number];

/** The site of the last build, and when that ended. */
export interface PreviousSite {
  directory: string;
  time: number;
}

const BUFFERED = 1 << 18;
/** The errors of a copy that are its target's. Any other may be its source's. */
const WRITE_FAULTS = ['ENOSPC', 'EDQUOT', 'EFBIG', 'EROFS'];

/** Puts files into the site being built. None is ever overwritten: it may be a published one. */
export class SiteWriter {
  readonly stage: string;
  private readonly buffer = Buffer.allocUnsafe(1 << 20);
  private readonly made = new Set<string>();

  constructor(stage: string) {
    this.stage = stage;
  }

  private target(path: string): string {
    const directory = path.slice(0, Math.max(0, path.lastIndexOf('/')));
    if (!this.made.has(directory)) {
      mkdirSync(`${this.stage}/${directory}`, { recursive: true });
      this.made.add(directory);
    }
    return `${this.stage}/${path}`;
  }

  /** A path is only written twice with the same content, such as a file that two labels name. */
  private create(path: string, make: (target: string) => void): void {
    const target = this.target(path);
    try {
      make(target);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
  }

  /** Into one buffer that is used again: a new one for each page would keep the collector busy. */
  private encode(text: string): Uint8Array {
    if (text.length * 3 > this.buffer.length) return Buffer.from(text);
    return this.buffer.subarray(0, this.buffer.write(text));
  }

  write(path: string, content: string | Uint8Array): WrittenFile {
    const bytes = typeof content === 'string' ? this.encode(content) : content;
    this.create(path, (target) => writeFileSync(target, bytes, { flag: 'wx' }));
    return [path, bytes.length];
  }

  /** Gives the cause if the source cannot be read, and throws if the site cannot be written. */
  copy(path: string, source: string): string | undefined {
    const mode = constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE;
    const target = this.target(path);
    try {
      this.create(path, () => copyFileSync(source, target, mode));
      return undefined;
    } catch (error) {
      if (WRITE_FAULTS.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      rmSync(target, { force: true });
      return causeOf(error);
    }
  }

  /** Takes files over from the last site, unless one of them has been touched since. */
  keep(files: WrittenFile[], previous: PreviousSite): boolean {
    for (const [path, size] of files) {
      const source = `${previous.directory}/${path}`;
      try {
        const stats = lstatSync(source);
        if (!stats.isFile() || stats.size !== size || stats.mtimeMs > previous.time) return false;
      } catch {
        return false;
      }
      try {
        this.create(path, (target) => linkSync(source, target));
      } catch {
        // FAT and some network disks have no hard links.
        if (this.copy(path, source)) return false;
      }
    }
    return true;
  }

  /** Writes a text of any length piece by piece. A `.gz` path is compressed. */
  stream(path: string, produce: (write: (text: string) => void) => void): void {
    const descriptor = openSync(this.target(path), 'wx');
    let pending = '';
    const flush = (): void => {
      writeFileSync(descriptor, path.endsWith('.gz') ? gzipSync(pending, { level: 3 }) : pending);
      pending = '';
    };
    try {
      produce((text) => {
        if ((pending += text).length > BUFFERED) flush();
      });
      flush();
    } finally {
      closeSync(descriptor);
    }
  }
}
