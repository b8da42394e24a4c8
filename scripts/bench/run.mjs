// Measures the built command against the floor, on a generated archive. See `--help`.
import { interruption } from './measure.mjs';
import { readOptions, USAGE } from './options.mjs';
import { count, duration, hardware, log, table } from './report.mjs';
import { floor, packedBuild, plainBuild, previewsBuild, rebuild, sample } from './steps/builds.mjs';
import { largeFile } from './steps/large-file.mjs';
import { largestPage } from './steps/pages.mjs';
import { Workspace } from './workspace.mjs';

/** Each step gives rows of the table. */
const STEPS = {
  floor,
  build: plainBuild,
  rebuild,
  pack: packedBuild,
  previews: previewsBuild,
  // Only this step needs a browser.
  search: async (workspace) => (await import('./steps/search.mjs')).search(workspace),
  pages: largestPage,
  sample,
  'large-file': largeFile,
};

async function run(options) {
  const workspace = new Workspace(options);
  const rows = [];
  try {
    for (const step of options.steps) {
      for (const row of await STEPS[step](workspace)) {
        const figures = [row.seconds && duration(row.seconds), ...row.notes].filter(Boolean);
        log(`  ${row.name}: ${figures.join('; ')}`);
        rows.push(row);
      }
    }
  } finally {
    // A long run keeps the figures that it has, even when a later step fails.
    if (rows.length > 0) {
      console.log(`\n${count(options.products)} products on ${hardware()}\n\n${table(rows)}`);
    }
    workspace.cleanUp();
  }
}

process.once('SIGINT', () => interruption.abort());
process.once('SIGTERM', () => interruption.abort());
try {
  const options = readOptions(process.argv.slice(2));
  if (options.help) console.log(USAGE);
  else await run(options);
} catch (error) {
  log(interruption.signal.aborted ? 'Interrupted.' : error.message);
  process.exitCode = interruption.signal.aborted ? 130 : 2;
}
