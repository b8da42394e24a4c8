import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { isFailedRead } from '../archive/read-failures.ts';
import type { Stamped } from '../archive/stamps.ts';
import { FrameWriter, readFrames } from '../cache/frames.ts';
import type { Finding } from '../findings/finding.ts';
import type { SiteDirectory } from '../output/site-directory.ts';
import { isUntouched } from '../output/untouched.ts';
import type { Scan } from '../scan/scan.ts';
import { areUnchanged, type NamedFileDigests } from '../settings/named-files.ts';
import type { Settings } from '../settings/schema.ts';
import { dictionaryFiles } from '../vocabulary/dictionary-files.ts';
import { inBatches } from '../workers/pool.ts';
import type { BuildResult } from './result.ts';

const FINDINGS_PER_FRAME = 2000;
/** File times are coarse, and the record must be newer than every file of the site. */
const CLOCK_TICK = 12;

/** The first byte of a frame says what the JSON after it holds. */
const FRAME = { labels: 0, findings: 1, ending: 2 } as const;

interface Ending {
  result: BuildResult;
  namedFiles: NamedFileDigests;
  /** Of the site's marker and the caches, which another build would have replaced. */
  ownFiles: string;
}

function stampOf(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  return `${path} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`;
}

/** Of all that a site depends on and that is known before any label is read. */
function signatureOf({ setup, listings, files }: Scan, settings: Settings): string {
  const hash = createHash('sha1');
  hash.update(JSON.stringify([BUILD_ID, process.version, process.getuid?.(), setup, settings]));
  for (const path of dictionaryFiles(settings.dictionaries ?? [])) hash.update(stampOf(path));
  for (const [root, { candidates, others, findings }] of listings.entries()) {
    for (const paths of [candidates, others]) {
      for (const batch of inBatches(paths, 5000)) hash.update(`${batch.join('\0')}\0`);
    }
    for (const own of findings) hash.update(JSON.stringify(own));
    for (const path of others) {
      if (/\.xsd$/i.test(path)) hash.update(JSON.stringify(files.locate(root, path)));
    }
  }
  return hash.digest('hex');
}

/** Lets a build in which nothing has changed end as soon as it has looked at the files' times. */
export class LastBuild {
  private readonly directory: SiteDirectory;
  private readonly scan: Scan;
  private readonly path: string;
  private readonly signature: string;
  private frames: FrameWriter | undefined;

  constructor(directory: SiteDirectory, scan: Scan, settings: Settings) {
    this.directory = directory;
    this.scan = scan;
    this.path = join(directory.work, 'last-build');
    this.signature = signatureOf(scan, settings);
  }

  private ownFiles(): string {
    const caches = ['scan', 'jobs'].map((name) => stampOf(join(this.directory.work, name)));
    return [this.directory.stamp()?.id, ...caches].join('\n');
  }

  /** The last build's result, if building again would give the same site. */
  async recall(): Promise<BuildResult | undefined> {
    const { workers, setup } = this.scan;
    const labels: Uint8Array[] = [];
    const findings: Finding[] = [];
    let ending: Ending | undefined;
    for (const frame of readFrames(this.path, this.signature)) {
      if (frame[0] === FRAME.labels) labels.push(frame.subarray(1));
      else if (frame[0] === FRAME.ending) ending = JSON.parse(frame.toString('utf8', 1)) as Ending;
      else findings.push(...(JSON.parse(frame.toString('utf8', 1)) as Finding[]));
    }
    if (ending?.ownFiles !== this.ownFiles() || !areUnchanged(ending.namedFiles)) return undefined;

    let isSame = true;
    await workers.each(labels, async (frame) => {
      if (isSame && !(await workers.run('areCurrent', { setup, frame }))) isSame = false;
    });
    if (!isSame || !isUntouched(this.directory.out, statSync(this.path).mtimeMs)) return undefined;
    const { result } = ending;
    return { ...result, made: 0, kept: result.made + result.kept, findings };
  }

  private add(kind: number, content: unknown): void {
    this.frames ??= new FrameWriter(this.path, this.signature);
    this.frames.add(Buffer.from(String.fromCharCode(kind) + JSON.stringify(content)));
  }

  readonly noteLabels = (batch: Stamped[]): void => {
    const stamped = batch.map(({ root, label, dependencies, stamp }) => ({
      root,
      label,
      dependencies,
      stamp,
    }));
    this.add(FRAME.labels, stamped);
  };

  /** Once the site is published. A build in which a read failed is not remembered. */
  async commit(result: BuildResult, namedFiles: NamedFileDigests): Promise<void> {
    if (result.findings.some(isFailedRead)) return;
    await setTimeout(CLOCK_TICK);
    try {
      for (const batch of inBatches(result.findings, FINDINGS_PER_FRAME))
        this.add(FRAME.findings, batch);
      const ending: Ending = {
        result: { ...result, findings: [] },
        namedFiles,
        ownFiles: this.ownFiles(),
      };
      this.add(FRAME.ending, ending);
      this.frames?.commit();
    } catch {
      // The site is in place. Without the record the next build is only slower.
    }
  }

  close(): void {
    this.frames?.close();
  }
}
