import { Command, CommanderError } from 'commander';
import { UserError } from '../pds4/user-error.ts';
import { exitWith } from './arguments.ts';
import { addAttributes } from './commands/attributes.ts';
import { addBrowse } from './commands/browse.ts';
import { addBuild } from './commands/build.ts';
import { addCheck } from './commands/check.ts';
import { addPortal } from './commands/portal.ts';
import { addSearch, withNegationsKept } from './commands/search.ts';
import { addServe } from './commands/serve.ts';
import { printable } from './terminal.ts';

const COULD_NOT_RUN = 2;

const program = new Command('pds4-catalogue')
  .description('Turn a PDS4 archive into a searchable static catalogue.')
  .version(VERSION)
  .showHelpAfterError('Add --help to see the usage.')
  .exitOverride();

// Each command loads its own code only when it runs.
addBrowse(program);
addBuild(program);
addCheck(program);
addSearch(program);
addAttributes(program);
addServe(program);
addPortal(program);

// A reader such as `head` may close the pipe early.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exit(COULD_NOT_RUN);
  });
}

try {
  await program.parseAsync(withNegationsKept(process.argv));
} catch (error) {
  if (error instanceof UserError) console.error(printable(error.message));
  else if (!(error instanceof CommanderError)) console.error('pds4-catalogue failed:', error);
  exitWith(error instanceof CommanderError && error.exitCode === 0 ? 0 : COULD_NOT_RUN);
}
