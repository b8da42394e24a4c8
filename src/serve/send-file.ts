import { createReadStream, statSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { lookup } from 'mrmime';
import parseRange from 'range-parser';

export interface ServedFile {
  path: string;
  /** It is the archive's, so it must not run as part of the site. */
  isData: boolean;
}

const PLAIN_TEXT = /\.(lblx|lbl|tab|tf|ti|tls|tpc|tsc|tm|jsonl|bib|ris)$/i;

export function refuse(response: ServerResponse, status: number, message: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${message}\n`);
}

export async function send(
  request: IncomingMessage,
  response: ServerResponse,
  { path, isData }: ServedFile,
): Promise<void> {
  const { size } = statSync(path);
  const type = PLAIN_TEXT.test(path) ? 'text/plain' : lookup(path.toLowerCase());
  const charset = !isData && type?.startsWith('text/') ? '; charset=utf-8' : '';
  response.setHeader('Content-Type', (type ?? 'application/octet-stream') + charset);
  response.setHeader('X-Content-Type-Options', 'nosniff');
  response.setHeader('Accept-Ranges', 'bytes');
  response.setHeader('Cache-Control', 'no-cache');
  if (isData) response.setHeader('Content-Security-Policy', 'sandbox allow-downloads');

  const asked = response.statusCode === 200 && request.headers.range;
  const ranges = asked ? parseRange(size, asked, { combine: true }) : -2;
  if (ranges === -1) {
    response.setHeader('Content-Range', `bytes */${size}`);
    return refuse(response, 416, 'The range lies outside the file.');
  }
  const range =
    ranges !== -2 && ranges.type === 'bytes' && ranges.length === 1 ? ranges[0] : undefined;
  if (range) {
    response.statusCode = 206;
    response.setHeader('Content-Range', `bytes ${range.start}-${range.end}/${size}`);
  }
  response.setHeader('Content-Length', range ? range.end - range.start + 1 : size);
  if (request.method === 'HEAD') response.end();
  else await pipeline(createReadStream(path, range), response);
}
