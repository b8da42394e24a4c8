import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { pagefindRuntimePlugin } from '../../scripts/compile/pagefind-runtime.ts';
import { productPage, stemOf } from '../../src/addresses/pages.ts';
import { writeSearchIndex } from '../../src/search/indexing/index.ts';
import { read } from '../support/read.ts';
import { scratch } from '../support/scratch.ts';

let compiled;

const MODULES = ['terminal/search-site', 'terminal/open', 'terminal/attribute-records'];

/** What the commands search with. It needs a bundler, which supplies Pagefind's library. */
export function searchModule() {
  const outfile = join(scratch(), 'search-site.mjs');
  return (compiled ??= build({
    stdin: {
      contents: MODULES.map((name) => `export * from './${name}.ts';`).join('\n'),
      resolveDir: fileURLToPath(new URL('../../src/search', import.meta.url)),
    },
    bundle: true,
    platform: 'node',
    format: 'esm',
    outfile,
    plugins: [pagefindRuntimePlugin()],
  }).then(() => import(pathToFileURL(outfile).href)));
}

/** The files of a catalogue's search index. `kept` plays the cache, and `made` lists its misses. */
export async function indexFiles(catalogue, { kept = new Map(), signal = undefined } = {}) {
  const files = {};
  const made = [];
  const reuse = async (id, input, make) => {
    if (kept.get(id)?.input !== input) {
      const own = {};
      kept.set(id, { input, own, result: await make((path, content) => (own[path] = content)) });
      made.push(id);
    }
    Object.assign(files, kept.get(id).own);
    return kept.get(id).result;
  };
  await writeSearchIndex(catalogue, {
    pageOf: (product) => productPage(stemOf(product)),
    thumbnailOf: () => '',
    output: { write: (path, content) => (files[path] = content), reuse },
    signal,
  });
  return { files, made };
}

/** Ways to search a site. */
export async function searching(site) {
  const open = await (await searchModule()).openSite(site);
  const search = (query, parameters = '', limit = 10) =>
    open(query, { limit, parameters: new URLSearchParams(parameters) });
  /** The hits as `product_id::vid`. */
  const ids = async (query, parameters = '', limit = 10) =>
    (await search(query, parameters, limit)).hits.map(
      ({ lid, vid }) => `${lid.split(':').at(-1)}::${vid}`,
    );
  const searcher = await (await searchModule()).openSearcher(site);
  return { site, search, ids, searcher };
}

/** Indexes archives without rendering their pages. */
export async function indexed(archives, options = undefined) {
  const { catalogue } = await read(archives, options);
  const site = scratch((await indexFiles(catalogue)).files);
  return { catalogue, ...(await searching(site)) };
}
