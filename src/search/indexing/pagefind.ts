import { gunzipSync } from 'node:zlib';
import { close, createIndex, type IndexFile } from 'pagefind';
import type { Pace } from './pace.ts';

export interface PagefindOutput {
  files: IndexFile[];
  /** Pagefind's id of each record. */
  ids: string[];
}

const SIGNATURE = 'pagefind_dcd';
const RECORDS_AT_ONCE = 500;

/** Builds that run in one process share one Pagefind service, which the last of them closes. */
let users = 0;

function checked<Reply extends { errors: string[] }>(reply: Reply): Reply {
  if (reply.errors.length > 0) throw new Error(`Pagefind failed: ${reply.errors.join('; ')}`);
  return reply;
}

/** A search gives only ids, and only the fragments tell which record each belongs to. */
function idsOf(files: IndexFile[], count: number): string[] {
  const ids = Array.from({ length: count }, () => '');
  for (const { path, content } of files) {
    const [, name] = /^fragment[\\/](.*)\.pf_fragment$/.exec(path) ?? [];
    if (!name) continue;
    const parsed: unknown = JSON.parse(gunzipSync(content).toString('utf8', SIGNATURE.length));
    const group = name.includes('_group_') ? parsed : { [name]: parsed };
    for (const [id, { url }] of Object.entries(group as Record<string, { url: string }>)) {
      ids[Number(url)] = id;
    }
  }
  return ids;
}

async function build(contents: string[], pace: Pace): Promise<PagefindOutput> {
  const { index } = checked(await createIndex({ forceLanguage: 'en', maxFragments: 1 }));
  if (!index) throw new Error('Pagefind made no index');
  for (let first = 0; first < contents.length; first += RECORDS_AT_ONCE) {
    pace.signal?.throwIfAborted();
    const replies = contents.slice(first, first + RECORDS_AT_ONCE).map((content, i) =>
      // Pagefind drops an empty record. No query holds an underscore.
      index.addCustomRecord({ url: String(first + i), content: content || '_', language: 'en' }),
    );
    (await Promise.all(replies)).forEach(checked);
  }
  const { files } = checked(await index.getFiles());
  await index.deleteIndex();
  return { files, ids: idsOf(files, contents.length) };
}

/** One Pagefind index of these texts. */
export async function runPagefind(contents: string[], pace: Pace): Promise<PagefindOutput> {
  const { signal } = pace;
  let stop = (): void => {};
  // Ctrl-C also ends the service, whose replies would then be awaited for ever.
  const stopped = new Promise<never>((_, reject) => (stop = () => reject(signal?.reason)));
  signal?.throwIfAborted();
  signal?.addEventListener('abort', stop);
  users++;
  try {
    return await Promise.race([build(contents, pace), stopped]);
  } finally {
    signal?.removeEventListener('abort', stop);
    if (--users === 0) await close();
  }
}
