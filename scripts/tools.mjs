// `node scripts/tools.mjs <tool or script> [arguments]` runs it on a Node that is new enough.
import { join } from 'node:path';
import { readJson } from './run.mjs';
import { chromiumPath } from './tools/chromium.mjs';
import { runOnToolNode } from './tools/node.mjs';

const [name = '', ...args] = process.argv.slice(2);
const command = readJson(`node_modules/${name}/package.json`).bin?.[name];

// Test files run side by side, so the browser is found, or fetched, once for them all.
if (name === 'vitest') process.env.CHROMIUM_PATH = await chromiumPath();
runOnToolNode([command ? join('node_modules', name, command) : name, ...args]);
