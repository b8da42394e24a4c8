// Compiles the product into dist/. The argument identifies the source, for the caches of builds.
import { cpSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { settingsJsonSchema } from '../src/settings/schema.ts';
import { bundleForBrowsers, bundleForNode } from './compile/bundles.ts';
import { NOTICES_FILE, noticesFor } from './compile/licences.ts';
import { compileRenderer } from './compile/renderer.ts';

const [id = ''] = process.argv.slice(2);
// The last compilation stays usable until this one is whole.
const out = `.cache/dist-${process.pid}`;
mkdirSync(out, { recursive: true });
process.on('exit', () => rmSync(out, { recursive: true, force: true }));

cpSync('public', out, { recursive: true });
const [inBrowsers, inNode, inRenderer] = await Promise.all([
  bundleForBrowsers(out),
  bundleForNode(out, id),
  compileRenderer(`${out}/renderer`),
]);

// Every site gets a copy of the assets, and so of their notices.
writeFileSync(`${out}/assets/${NOTICES_FILE}`, noticesFor('site', inBrowsers));
writeFileSync(
  `${out}/${NOTICES_FILE}`,
  noticesFor('package', [...inBrowsers, ...inNode, ...inRenderer]),
);
writeFileSync(`${out}/settings.schema.json`, `${JSON.stringify(settingsJsonSchema(), null, 2)}\n`);
writeFileSync(`${out}/build.json`, `${JSON.stringify({ id })}\n`);
rmSync('dist', { recursive: true, force: true });
renameSync(out, 'dist');
