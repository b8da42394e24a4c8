import { once } from 'node:events';
import { createReadStream, statSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { isIP, type AddressInfo } from 'node:net';
import { pipeline } from 'node:stream/promises';
import { lookup } from 'mrmime';
import parseRange from 'range-parser';
import { NOT_FOUND } from '../addresses/pages.ts';
import { readMarker } from '../output/marker.ts';
import { causeOf, UserError } from '../pds4/user-error.ts';
import { ServedFiles, type ServedFile } from './served-files.ts';

const PLAIN_TEXT = /\.(lblx|lbl|tab|tf|ti|tls|tpc|tsc|tm|jsonl|bib|ris)$/i;

function refuse(response: ServerResponse, status: number, message: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${message}\n`);
}

async function send(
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

/** A page of another site could reach a loopback server through a name that it controls. */
function isLocalName(host = ''): boolean {
  const name = host.replace(/:\d+$/, '').replace(/^\[|\]$/g, '');
  return isIP(name) > 0 || /(^|\.)localhost$/i.test(name);
}

async function answer(
  files: ServedFiles,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    response.setHeader('Allow', 'GET, HEAD');
    return refuse(response, 405, 'Only GET and HEAD are served.');
  }
  let path: string;
  try {
    path = decodeURIComponent((request.url ?? '/').replace(/[?#].*/s, '').slice(1));
  } catch {
    return refuse(response, 400, 'The address is malformed.');
  }
  const found = await files.find(path);
  if (!found) response.statusCode = 404;
  const file = found ?? (await files.find(NOT_FOUND));
  return file ? send(request, response, file) : refuse(response, 404, 'Not found.');
}

/** Serves a site until the process ends, and gives its address. */
export async function serveSite(
  site: string,
  { port, host }: { port: number; host: string },
): Promise<string> {
  if (!readMarker(site))
    throw new UserError(`${site} is not a site. Make one with "pds4-catalogue build".`);
  const files = new ServedFiles(site);
  const isLoopback = /^(127\.|::1$|localhost$)/.test(host);
  const server = createServer((request, response) => {
    if (isLoopback && !isLocalName(request.headers.host))
      return refuse(response, 403, 'Ask for this site as localhost, or serve it with --host.');
    answer(files, request, response).catch(() =>
      response.headersSent ? response.destroy() : refuse(response, 500, 'The file cannot be read.'),
    );
  });
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw new UserError(`Cannot listen on ${host}:${port}: ${causeOf(error)}. Try another --port.`);
  }
  return `http://${isIP(host) === 6 ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`;
}
