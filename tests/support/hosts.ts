import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { lookup } from 'mrmime';
import { whenFileEnds } from './clean-ups.ts';
import { CLI } from './site.ts';

/** A plain static host with the site under a sub-path. Set `site` once it is built. */
export async function staticHost(site = '') {
  const prefix = '/nodes/small-bodies/';
  const host = { site, url: '' };
  const server = createServer(async (request, response) => {
    const path = decodeURIComponent(request.url.replace(/\?.*/, '')).replace(/\/$/, '/index.html');
    const read = (name) => readFile(join(host.site, name)).catch(() => undefined);
    const content = path.startsWith(prefix) && (await read(path.slice(prefix.length)));
    response.writeHead(content ? 200 : 404, {
      'Content-Type': content ? (lookup(path) ?? 'application/octet-stream') : 'text/html',
    });
    response.end(content || (await read('404.html')));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  whenFileEnds(() => server.close().closeAllConnections());
  host.url = `http://127.0.0.1:${server.address().port}${prefix}`;
  return host;
}

/** Runs `serve` on a free port, and gives its address. */
export async function serve(site) {
  const child = spawn(process.execPath, [CLI, 'serve', site, '--port', '0']);
  whenFileEnds(() => child.kill());
  const [line] = await once(child.stdout, 'data');
  return /http:\S+/.exec(line)[0];
}
