import { hash } from 'node:crypto';
import { join } from 'node:path';
import { FrameWriter, readFrames } from './frames.ts';
import type { Output } from '../output/output.ts';
import type { SiteDirectory } from '../output/site-directory.ts';
import type { PreviousSite, SiteWriter, WrittenFile } from '../output/site-writer.ts';

/** The files that a job wrote and what it gave back. It is kept as JSON, which is compact. */
export type JobRecord<Result> = [files: WrittenFile[], result: Result];

const KEY_LENGTH = 28;
const RECORDS_PER_FRAME = 2000;

export const keyOf = (text: string): string => hash('sha1', text, 'base64');

/** Remembers each job by a digest of all that it depends on. */
export class JobCache implements Output {
  readonly previous: PreviousSite | undefined;
  private readonly records = new Map<string, string>();
  private readonly frames: FrameWriter;
  private readonly directory: SiteDirectory;
  private readonly writer: SiteWriter;
  private pending: string[] = [];

  constructor(directory: SiteDirectory, writer: SiteWriter) {
    const path = join(directory.work, 'jobs');
    const signature = `${BUILD_ID} ${process.version}`;
    const stamp = directory.stamp();
    let last = '';
    for (const frame of stamp ? readFrames(path, signature) : []) {
      for (const line of last.split('\n'))
        this.records.set(line.slice(0, KEY_LENGTH), line.slice(KEY_LENGTH));
      last = frame.toString();
    }
    // The last frame names the site that the records describe.
    if (stamp?.id === last) this.previous = { directory: directory.out, time: stamp.time };
    else this.records.clear();
    this.directory = directory;
    this.writer = writer;
    this.frames = new FrameWriter(path, signature);
  }

  recall(key: string): string | undefined {
    return this.records.get(key);
  }

  remember(key: string, record: string): void {
    if (this.pending.push(key + record) >= RECORDS_PER_FRAME) this.flush();
  }

  private flush(): void {
    this.frames.add(Buffer.from(this.pending.join('\n')));
    this.pending = [];
  }

  readonly write: Output['write'] = (path, content) => void this.writer.write(path, content);

  readonly reuse: Output['reuse'] = async (id, input, make) => {
    type Own = JobRecord<Awaited<ReturnType<typeof make>>>;
    const key = keyOf(`${id}\n${input}`);
    const recalled = this.recall(key);
    let record = recalled ? (JSON.parse(recalled) as Own) : undefined;
    if (!record || !this.previous || !this.writer.keep(record[0], this.previous)) {
      const files: WrittenFile[] = [];
      record = [files, await make((path, bytes) => files.push(this.writer.write(path, bytes)))];
    }
    this.remember(key, JSON.stringify(record));
    return record[1];
  };

  /** Once the site is published. */
  commit(): void {
    try {
      this.flush();
      this.frames.add(Buffer.from(this.directory.stamp()?.id ?? ''));
      this.frames.commit();
    } catch {
      // The site is in place. Without the cache the next build is only slower.
    }
  }

  close(): void {
    this.frames.close();
  }
}
