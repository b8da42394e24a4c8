import { blobFile, type DataFile } from './data-file.ts';
import type { Task } from './task.ts';

/** Small reads are rounded out to pages and kept, so that scrolling seldom waits for the host. */
const PAGE = 65_536;
const PAGES_KEPT = 256;
/** A download is handed to the browser in parts of this size, which it may keep on disk. */
const DOWNLOAD_PART = 8_000_000;

export type Remote =
  { file: DataFile; downloaded: boolean } | { file: undefined; size: number | undefined };

/** `undefined` where the browser gives no answer, and it never says why. */
async function ask(url: string, options: RequestInit): Promise<Response | undefined> {
  try {
    // The browser's cache would make requests for one address wait for each other.
    return await fetch(url, { ...options, cache: 'no-store' });
  } catch {
    options.signal?.throwIfAborted();
    return undefined;
  }
}

const statedLength = (response: Response | undefined): number | undefined =>
  (response?.ok && Number(response.headers.get('Content-Length'))) || undefined;

/** Copies a body into place as it comes, and gives its length: 0 if it fails or overflows. */
async function readInto(target: Uint8Array, { body }: Response): Promise<number> {
  const reader = body?.getReader();
  try {
    for (let length = 0; ;) {
      const chunk = (await reader?.read())?.value;
      if (!chunk) return length;
      target.set(chunk, length);
      length += chunk.length;
    }
  } catch {
    await reader?.cancel().catch(() => {});
    return 0;
  }
}

/** Some hosts give less than was asked for, so this asks until it has all. */
async function readRange(
  url: string,
  start: number,
  end: number,
  signal: AbortSignal,
): Promise<Uint8Array> {
  const bytes = new Uint8Array(end - start);
  for (let at = start; at < end;) {
    const response = await ask(url, { signal, headers: { Range: `bytes=${at}-${end - 1}` } });
    const givenStart = /^bytes (\d+)/.exec(response?.headers.get('Content-Range') ?? '')?.[1];
    const fits = response?.status === 206 && Number(givenStart ?? at) === at;
    const length = fits
      ? await readInto(bytes.subarray(at - start), response)
      : await response?.body?.cancel();
    signal.throwIfAborted();
    if (!length) {
      const answer = response ? `answered with status ${response.status}` : 'did not answer';
      throw new Error(`The host stopped giving parts of the file: it ${answer}. Try again.`);
    }
    at += length;
  }
  return bytes;
}

function rangedFile(url: string, size: number): DataFile {
  /** In order of last use. */
  const pages = new Map<number, Uint8Array>();

  async function page(start: number, signal: AbortSignal): Promise<Uint8Array> {
    const bytes =
      pages.get(start) ?? (await readRange(url, start, Math.min(size, start + PAGE), signal));
    pages.delete(start);
    pages.set(start, bytes);
    const [oldest] = pages.keys();
    if (pages.size > PAGES_KEPT) pages.delete(oldest ?? 0);
    return bytes;
  }

  return {
    size,
    async read(start, end, signal) {
      const pageStart = start - (start % PAGE);
      if (end - start > PAGE || end === start) return readRange(url, start, end, signal);
      const starts = end > pageStart + PAGE ? [pageStart, pageStart + PAGE] : [pageStart];
      const [first = [], second = []] = await Promise.all(starts.map((at) => page(at, signal)));
      const bytes = new Uint8Array(first.length + second.length);
      bytes.set(first);
      bytes.set(second, first.length);
      return bytes.subarray(start - pageStart, end - pageStart);
    },
  };
}

/** The file's size, if this answer to a request for a range shows that ranges can be used. */
async function sizeByRanges(
  url: string,
  probe: Response,
  signal: AbortSignal,
): Promise<number | undefined> {
  // A range of a compressed file is not a range of the data.
  const isPlain = /^(identity)?$/i.test(probe.headers.get('Content-Encoding') ?? '');
  const length = await readInto(new Uint8Array(1), probe);
  if (!isPlain || length !== 1) return undefined;
  const total = /\/(\d+)$/.exec(probe.headers.get('Content-Range') ?? '')?.[1];
  if (total) return Number(total);
  // Another host need not let a page see Content-Range, but cannot hide Content-Length.
  return statedLength(await ask(url, { signal, method: 'HEAD', headers: { Range: 'bytes=0-' } }));
}

async function download(response: Response, most: number, task: Task): Promise<Remote> {
  const size = statedLength(response);
  const reader = (response.body ?? new Blob().stream()).getReader();
  const parts: Blob[] = [];
  let chunks: Uint8Array<ArrayBuffer>[] = [];
  let [received, stored] = [0, 0];
  // The stated length is that of the compressed file, if the host compresses.
  while (Math.max(received, size ?? 0) <= most) {
    const { value } = await reader.read().catch(() => {
      throw new Error('The download was cut off. Try again.');
    });
    if (!value) return { file: blobFile(new Blob([...parts, ...chunks])), downloaded: true };
    chunks.push(value);
    received += value.length;
    task.progress(size && received <= size ? received / size : NaN);
    if (received - stored < DOWNLOAD_PART) continue;
    parts.push(new Blob(chunks));
    chunks = [];
    stored = received;
  }
  await reader.cancel();
  return { file: undefined, size: size && size > most ? size : undefined };
}

/** Reads by ranges if the host can. Otherwise downloads the file, if it has at most `most` bytes. */
export async function openRemote(url: string, most: number, task: Task): Promise<Remote> {
  const { signal } = task;
  const probe = await ask(url, { signal, headers: { Range: 'bytes=0-0' } });
  if (probe?.status === 206) {
    const size = await sizeByRanges(url, probe, signal);
    if (size) return { file: rangedFile(url, size), downloaded: false };
  }
  const whole = probe?.status === 200 ? probe : await ask(url, { signal });
  const { host } = new URL(url);
  if (!whole) {
    throw new Error(
      `${host} cannot be reached, or does not let other sites read its files (CORS).`,
    );
  }
  if (whole.status !== 200) throw new Error(`${host} answered with status ${whole.status}.`);
  return download(whole, most, task);
}
