// Compiles the product into dist/. The argument identifies the source, for the caches of builds.
import {
  chmodSync,
  cpSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { build } from 'esbuild';
import { settingsJsonSchema } from '../src/settings/schema.ts';
import { pagefindRuntimePlugin } from './pagefind-runtime.mjs';
import { ASTRO, run } from './run.mjs';

const [id] = process.argv.slice(2);
const { version, dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const out = `.cache/dist-${process.pid}`;
const shared = { bundle: true, logLevel: 'warning', plugins: [pagefindRuntimePlugin()] };
mkdirSync(out, { recursive: true });
process.on('exit', () => rmSync(out, { recursive: true, force: true }));

await build({
  ...shared,
  entryPoints: {
    cli: 'src/cli/main.ts',
    index: 'src/library/index.ts',
    worker: 'src/workers/worker.ts',
    'astro-loader': 'src/library/astro-loader.ts',
  },
  outdir: out,
  platform: 'node',
  target: 'node20',
  format: 'esm',
  splitting: true,
  external: Object.keys(dependencies),
  define: { BUILD_ID: JSON.stringify(id), VERSION: JSON.stringify(version) },
});
writeFileSync(`${out}/cli.js`, `#!/usr/bin/env node\n${readFileSync(`${out}/cli.js`, 'utf8')}`);
chmodSync(`${out}/cli.js`, 0o755);

// Classic scripts, since modules do not load from file://.
cpSync('public', out, { recursive: true });
await build({
  ...shared,
  entryPoints: [
    { in: 'src/client/site.ts', out: 'site' },
    { in: 'src/styles/site.css', out: 'site' },
    { in: 'src/search/browser/main.ts', out: 'search' },
  ],
  outdir: `${out}/assets`,
  format: 'iife',
  target: ['chrome105', 'firefox113', 'safari16.4'],
  minify: true,
});

run(process.execPath, [ASTRO, 'build', '--silent', '--outDir', `${out}/astro`]);
renameSync(`${out}/astro/server`, `${out}/renderer`);
rmSync(`${out}/astro`, { recursive: true });

const declarations = ['-p', 'tsconfig.types.json', '--outDir', `${out}/types`];
run(process.execPath, ['node_modules/typescript/bin/tsc', ...declarations]);
writeFileSync(`${out}/settings.schema.json`, `${JSON.stringify(settingsJsonSchema(), null, 2)}\n`);
writeFileSync(`${out}/build.json`, `${JSON.stringify({ id })}\n`);
rmSync('dist', { recursive: true, force: true });
renameSync(out, 'dist');
