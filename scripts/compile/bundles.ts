import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { build, type BuildOptions } from 'esbuild';
import manifest from '../../package.json' with { type: 'json' };
import { NOTICES_FILE } from './licences.ts';
import { pagefindRuntimePlugin } from './pagefind-runtime.ts';

const NODE_ENTRIES = [
  { in: 'src/cli/main.ts', out: 'cli' },
  { in: 'src/library/index.ts', out: 'index' },
  { in: 'src/library/astro-loader.ts', out: 'astro-loader' },
];

/** Bundled apart, since code shared with every command comes in dozens of files, each slow to load. */
const THREAD_ENTRIES = [
  { in: 'src/workers/worker.ts', out: 'worker' },
  { in: 'src/decoders/thread.ts', out: 'decoder' },
];

const BROWSER_ENTRIES = [
  { in: 'src/client/site.ts', out: 'site' },
  { in: 'src/client/graph.ts', out: 'graph' },
  { in: 'src/styles/site.css', out: 'site' },
  { in: 'src/search/browser/main.ts', out: 'search' },
  { in: 'src/explorer/browser/main.ts', out: 'explorer' },
  { in: 'src/explorer/explorer.css', out: 'explorer' },
];

/** A portal's own pages have these in place of a site's, and ordinary sites do not carry them. */
const PORTAL_ENTRIES = [
  { in: 'src/portal/browser/site.ts', out: 'site' },
  { in: 'src/portal/browser/search.ts', out: 'search' },
  { in: 'src/portal/page/portal.css', out: 'site' },
];

interface Bundled {
  /** The source files of which something is left in the output. */
  sources: string[];
  /** The output, if it was not written. */
  text?: string;
}

async function bundle(options: BuildOptions): Promise<Bundled> {
  const { metafile, outputFiles } = await build({
    ...options,
    bundle: true,
    metafile: true,
    logLevel: 'warning',
    plugins: [pagefindRuntimePlugin()],
  });
  const sources = Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([path]) => path);
  return { sources, text: outputFiles?.[0]?.text };
}

export async function bundleForNode(outdir: string, buildId: string): Promise<string[]> {
  const forNode: BuildOptions = {
    outdir,
    platform: 'node',
    target: 'node20',
    format: 'esm',
    splitting: true,
    // What is imported from a development dependency is bundled, which keeps an install small
    // and a start quick.
    external: Object.keys(manifest.dependencies),
    define: { BUILD_ID: JSON.stringify(buildId), VERSION: JSON.stringify(manifest.version) },
  };
  const main = await bundle({ ...forNode, entryPoints: NODE_ENTRIES });
  const threads = await bundle({ ...forNode, entryPoints: THREAD_ENTRIES });
  const command = `${outdir}/cli.js`;
  writeFileSync(command, `#!/usr/bin/env node\n${readFileSync(command, 'utf8')}`);
  chmodSync(command, 0o755);
  return [...main.sources, ...threads.sources];
}

/** These are classic scripts, since modules do not load from `file://`. */
const FOR_BROWSERS: BuildOptions = {
  format: 'iife',
  target: ['chrome105', 'firefox113', 'safari16.4'],
  minify: true,
  footer: { js: `/*! For licences, see ${NOTICES_FILE}. */` },
};

export async function bundleForBrowsers(dist: string): Promise<string[]> {
  // From `file://` a worker can only start from a blob, so its code travels as a string.
  const worker = await bundle({
    ...FOR_BROWSERS,
    entryPoints: ['src/explorer/worker/main.ts'],
    write: false,
  });
  const { sources } = await bundle({
    ...FOR_BROWSERS,
    entryPoints: BROWSER_ENTRIES,
    outdir: `${dist}/assets`,
    define: { EXPLORER_WORKER: JSON.stringify(worker.text ?? '') },
  });
  const portal = await bundle({
    ...FOR_BROWSERS,
    entryPoints: PORTAL_ENTRIES,
    outdir: `${dist}/portal`,
  });
  return [...sources, ...worker.sources, ...portal.sources];
}
