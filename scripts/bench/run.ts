// Measures the built command against the floor, and more. See `--help`.
import { execFileSync } from 'node:child_process';
import { interruption, USERS_NODE } from './measure.ts';
import { readOptions, USAGE, type Options } from './options.ts';
import { duration, hardware, log, markdownTable, type Row } from './report.ts';
import { Workspace } from './workspace.ts';

type Step = (workspace: Workspace) => Promise<Row[]>;

async function run(options: Options): Promise<void> {
  const workspace = new Workspace(options);
  const rows: Row[] = [];
  try {
    for (const name of options.steps) {
      const step = ((await import(`./steps/${name}.ts`)) as { default: Step }).default;
      for (const row of await step(workspace)) {
        const figures = [row.seconds && duration(row.seconds), ...row.notes].filter(Boolean);
        log(`  ${row.name}: ${figures.join('; ')}`);
        rows.push(row);
      }
    }
  } finally {
    // A long run keeps the figures that it has, even when a later step fails.
    if (rows.length > 0) {
      const node = execFileSync(USERS_NODE, ['--version'], { encoding: 'utf8' }).trim();
      console.log(`\n${hardware()}, Node ${node}\n\n${markdownTable(rows)}`);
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
  log(interruption.signal.aborted ? 'Interrupted.' : (error as Error).message);
  process.exitCode = interruption.signal.aborted ? 130 : 2;
}
