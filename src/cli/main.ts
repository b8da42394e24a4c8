import { Command, CommanderError, InvalidArgumentError } from 'commander';
import { UserError } from '../pds4/user-error.ts';
import { build, check, search, serve } from './commands.ts';
import { tuneCollector } from './heap.ts';
import { printable } from './terminal.ts';

const COULD_NOT_RUN = 2;

tuneCollector();

const wholeNumber =
  (least: number, most = Infinity) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    const range = most === Infinity ? `of ${least} or more` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`It must be a whole number ${range}.`);
  };

function addFilter(text: string, filters = new URLSearchParams()): URLSearchParams {
  const [, name, value] = /^(\w+)=(.*)$/s.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError('Write it as name=value, such as target=Mars.');
  filters.append(name, value ?? '');
  return filters;
}

const exitWith = (code: number): void => void (process.exitCode = code);

const program = new Command('pds4-catalogue')
  .description('Turn a PDS4 archive into a searchable static catalogue.')
  .version(VERSION)
  .showHelpAfterError('Add --help to see the usage.')
  .exitOverride();

const reading = (name: string, description: string): Command =>
  program
    .command(name)
    .description(description)
    .argument('<archive...>', 'directories, or bundle labels')
    .option('--config <file>', 'a settings file; flags win over it')
    .option('--jobs <n>', 'worker threads (default: one a core, up to 8)', wholeNumber(1, 256))
    .option('--follow-symlinks', 'follow symbolic links that leave the archive');

reading('build', 'build the site of an archive')
  .option('--out <dir>', 'where to put the site (default: "site")')
  .option('--strict', 'exit with 1 if the archive has errors')
  .option('--previews', 'read the data files for previews (the default)')
  .option('--no-previews', 'leave out previews of the data')
  .option('--pack', 'pack product pages into few files, for hosts that cap them')
  .option('--copy-data', 'copy the data files into the site')
  .option('--data-url <url>', "link data files at the archive's public address")
  .option('--base-url <url>', "the site's public address, for sitemaps and metadata")
  .option(
    '--dictionary <dir>',
    'schemas or Ingest_LDD files that define terms; may be repeated',
    (directory: string, earlier: string[] = []) => [...earlier, directory],
  )
  .action(async (archives, options) => exitWith(await build(archives, options)));

reading('check', 'report what is wrong with an archive; exit with 1 on errors')
  .option('--checksums', 'also compare files with their MD5 checksums')
  .option('--all', 'list every finding, not the first ten of each kind')
  .option('--json', 'print one JSON object for each finding')
  .action(async (archives, options) => exitWith(await check(archives, options)));

program
  .command('search')
  .description('search a built site')
  .argument('<site>', "the site's directory")
  .argument('<query...>', 'keywords, an identifier or a file name')
  .option('--limit <n>', 'the most hits to print', wholeNumber(1), 20)
  .option(
    '--filter <name=value>',
    "a parameter of the search page's URL; may be repeated",
    addFilter,
  )
  .option('--json', 'print one JSON object for each hit')
  .action(async (site, words, options) => exitWith(await search(site, words, options)));

program
  .command('serve')
  .description('serve a built site and its data files over HTTP')
  .argument('[site]', "the site's directory", 'site')
  .option('--port <n>', 'the port; 0 takes a free one', wholeNumber(0, 65_535), 8080)
  .option('--host <address>', 'the address to listen on', '127.0.0.1')
  .action(async (site, options) => exitWith(await serve(site, options)));

// A reader such as `head` may close the pipe early.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exit(COULD_NOT_RUN);
  });
}

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof UserError) console.error(printable(error.message));
  else if (!(error instanceof CommanderError)) console.error('pds4-catalogue failed:', error);
  exitWith(error instanceof CommanderError && error.exitCode === 0 ? 0 : COULD_NOT_RUN);
}
