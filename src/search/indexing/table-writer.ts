import { hash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { toDataScript } from '../store/data-script.ts';
import { searchFile } from '../store/format.ts';
import type { WriteFile } from '../../output/output.ts';

/** Twice as fast as zlib's default, for files about a tenth larger. */
const COMPRESSION = { level: 3 };

/** Writes files under search/, and keeps a digest of them. */
export class TableWriter {
  private readonly write: WriteFile;
  private readonly digests: string[] = [];

  constructor(write: WriteFile) {
    this.write = write;
  }

  bytes(name: string, content: Uint8Array): void {
    this.include(name, hash('sha1', content as Buffer, 'base64'));
    this.write(searchFile(name), toDataScript(content));
  }

  json(name: string, text: string): void {
    this.bytes(name, gzipSync(text, COMPRESSION));
  }

  table<Table>(name: string, table: Table): void {
    this.json(name, JSON.stringify(table));
  }

  /** Counts files that were written elsewhere towards the digest. */
  include(name: string, digest: string): void {
    this.digests.push(`${name} ${digest}`);
  }

  /** The same in whatever order the files were written. */
  digest(): string {
    return hash('sha1', this.digests.sort().join('\n'), 'hex').slice(0, 12);
  }
}
