// Shows the sample under `astro dev`. Components reload as they are edited.
import { buildSite } from 'pds4-catalogue';
import { runOnToolNode } from './tools/node.mjs';

await buildSite('content/archive', {
  config: 'content/settings.json',
  out: '.cache/dev',
  copyData: true,
  viewsOnly: true,
});
runOnToolNode(['node_modules/astro/bin/astro.mjs', 'dev', ...process.argv.slice(2)]);
