import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { parse } from 'parse5';
import { chunkOf } from '../../src/addresses/links.ts';
import { unpackPage } from '../../src/addresses/packed.ts';
import { fromDataScript } from '../../src/search/store/data-script.ts';
import { attributeOf, elementsOf } from './html.ts';
import { productsOf, readText } from './site.ts';

const readChunk = (path) =>
  JSON.parse(gunzipSync(fromDataScript(readFileSync(path, 'utf8'))).toString());

/** The HTML at an address from the site's root, packed or not. */
export function readPage(site, address, chunkAt = readChunk) {
  const packed = /^view\.html\?p=(.*)/.exec(address)?.[1];
  if (!packed) return readText(site, address);
  const chunks = Number(/data-chunks="(\d+)"/.exec(readText(site, 'view.html'))[1]);
  return unpackPage(chunkAt(join(site, chunkOf(packed, chunks))), packed);
}

function oncePerKey(make) {
  const made = new Map();
  return (key) => (made.has(key) ? made : made.set(key, make(key))).get(key);
}

/** Follows every link from the home page, as a browser would from disk. */
export function crawl(site) {
  const idsOf = new Map();
  const queue = new Set(['index.html']);
  const broken = [];
  const fragments = [];
  const leaving = new Set();
  const chunkAt = oncePerKey(readChunk);
  const placeOf = oncePerKey((href) => {
    const file = href.startsWith('file:') && fileURLToPath(href);
    return file && existsSync(file) ? { file, path: relative(site, file) } : {};
  });
  for (const address of queue) {
    const html = readPage(site, address, chunkAt);
    if (!html) broken.push(address);
    const elements = elementsOf(parse(html ?? ''));
    idsOf.set(address, new Set(elements.map((element) => attributeOf(element, 'id'))));
    const base = new URL(address, pathToFileURL(`${site}/`));
    for (const { attrs } of elements) {
      for (const { name, value } of attrs) {
        if (!['href', 'src', 'action'].includes(name)) continue;
        const url = new URL(value, base);
        if (/^(https?|mailto):$/.test(url.protocol) && name === 'href') continue;
        const { file, path } = placeOf(url.href);
        if (!file) {
          broken.push(`${address}: ${value}`);
          continue;
        }
        if (path.startsWith('..')) leaving.add(file);
        if (/^(\.\.|archive\/)/.test(path) || !path.endsWith('.html')) continue;
        const target = path === 'view.html' ? path + url.search : path;
        queue.add(target);
        if (url.hash) fragments.push([address, target, url.hash.slice(1)]);
      }
    }
  }
  for (const [from, target, id] of fragments)
    if (!idsOf.get(target).has(id)) broken.push(`${from}: ${target}#${id}`);
  const unreached = productsOf(site).filter(({ page }) => !queue.has(page));
  return { broken, unreached, pages: [...queue], leaving: [...leaving] };
}
