import { once } from 'node:events';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { whenFileEnds } from '../support/clean-ups.ts';

/**
 * A host of one file, with one of the habits that real hosts have. `sent` counts its bytes.
 * Set `habit` at any time: honest, ignores, refuses, compresses, caps, hides, fails or private.
 */
export async function dataHost(content, habit = 'honest') {
  const host = { url: '', habit, sent: 0, requests: 0 };
  const server = createServer((request, response) => {
    const send = (status, body, headers = {}) => {
      const shared = host.habit === 'private' ? {} : { 'Access-Control-Allow-Origin': '*' };
      response.writeHead(status, { 'Content-Length': body.length, ...shared, ...headers });
      host.requests++;
      if (request.method === 'GET') host.sent += body.length;
      response.end(body);
    };
    const compresses = host.habit === 'compresses';
    const whole = compresses ? gzipSync(content) : content;
    const encoding = compresses ? { 'Content-Encoding': 'gzip' } : {};
    const range = /(\d+)-(\d*)/.exec(request.headers.range ?? '');
    if (host.habit === 'fails') return send(503, Buffer.from('Busy'));
    if (!range || host.habit === 'ignores') return send(200, whole, encoding);
    if (host.habit === 'refuses') return send(416, Buffer.from('No ranges'));
    const start = Number(range[1]);
    const asked = range[2] ? Number(range[2]) + 1 : whole.length;
    const end = Math.min(asked, whole.length, host.habit === 'caps' ? start + 20_000 : Infinity);
    const place = { 'Content-Range': `bytes ${start}-${end - 1}/${whole.length}` };
    send(206, whole.subarray(start, end), host.habit === 'hides' ? {} : { ...place, ...encoding });
  });
  whenFileEnds(() => server.close().closeAllConnections());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  host.url = `http://127.0.0.1:${server.address().port}/`;
  return host;
}
