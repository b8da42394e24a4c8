// Shows the sample under `astro dev`. Components reload as they are edited.
import { buildSite } from '../dist/index.js';
import { ASTRO, run, toolNode } from './run.mjs';

await buildSite('content/archive', {
  config: 'content/settings.json',
  out: '.cache/dev',
  copyData: true,
  viewsOnly: true,
});
run(toolNode(), [ASTRO, 'dev', ...process.argv.slice(2)]);
