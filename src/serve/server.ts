import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { isIP, type AddressInfo } from 'node:net';
import { HOME, NOT_FOUND } from '../addresses/pages.ts';
import { causeOf, UserError } from '../pds4/user-error.ts';
import { refuse, send, type ServedFile } from './send-file.ts';

export interface FileSource {
  /** `path` is decoded, starts at the site's root, and has no step that leads up. */
  find(path: string): Promise<ServedFile | undefined>;
}

export interface Listening {
  url: string;
  close(): void;
}

const LEADS_ASTRAY = /(^|\/)\.\.?(\/|$)|[\\\0]/;

/** A page of another site could reach a loopback server through a name that it controls. */
function isLocalName(host = ''): boolean {
  const name = host.replace(/:\d+$/, '').replace(/^\[|\]$/g, '');
  return isIP(name) > 0 || /(^|\.)localhost$/i.test(name);
}

async function answer(
  files: FileSource,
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
  const found = LEADS_ASTRAY.test(path) ? undefined : await files.find(path || HOME);
  if (!found) response.statusCode = 404;
  const file = found ?? (await files.find(NOT_FOUND));
  return file ? send(request, response, file) : refuse(response, 404, 'Not found.');
}

export async function listen(
  files: FileSource,
  { port, host }: { port: number; host: string },
): Promise<Listening> {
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
    throw new UserError(
      `Cannot listen on ${host}:${port}: ${causeOf(error)}. Try another --port.`,
      { cause: error },
    );
  }
  const name = isIP(host) === 6 ? `[${host}]` : host;
  return {
    url: `http://${name}:${(server.address() as AddressInfo).port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
