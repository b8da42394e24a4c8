// `npm start` builds the sample, and `npm start -- <archive> [flags]` any archive.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from './run.mjs';

const TAKES_VALUE = /^--(out|jobs|config|data-url|base-url|dictionary)$/;
const args = process.argv.slice(2);
const namesArchive = args.some(
  (arg, i) => !arg.startsWith('-') && !TAKES_VALUE.test(args[i - 1] ?? ''),
);
const sample = [join(ROOT, 'content/archive'), '--config', join(ROOT, 'content/settings.json')];

// npm runs scripts in the checkout, but paths are meant from where the user stands.
process.chdir(process.env.INIT_CWD ?? '.');
process.argv.splice(2, Infinity, 'build', ...(namesArchive ? [] : sample), ...args);
process.argv[1] = join(ROOT, 'dist/cli.js');
await import(pathToFileURL(process.argv[1]).href);
