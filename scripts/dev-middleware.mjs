import { readFile } from 'node:fs/promises';

/**
 * Gives each page the view that scripts/dev.mjs wrote for it.
 * @type {import('astro').MiddlewareHandler}
 */
export async function onRequest({ url, locals }, next) {
  const path = url.pathname === '/' ? '/index.html' : url.pathname;
  const view = await readFile(`.cache/dev${path}.json`, 'utf8').catch(() => undefined);
  if (!view) return new Response('Not found.', { status: 404 });
  locals.view = JSON.parse(view);
  return next();
}
