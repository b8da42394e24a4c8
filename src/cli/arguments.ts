import { InvalidArgumentError, type Command } from 'commander';

export const wholeNumber =
  (least: number, most = Infinity) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    const range = most === Infinity ? `of ${least} or more` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`It must be a whole number ${range}.`);
  };

export const exitWith = (code: number): void => void (process.exitCode = code);

/** A command that reads archives. */
export const reading = (program: Command, name: string, description: string): Command =>
  program
    .command(name)
    .description(description)
    .argument('<archive...>', 'directories, or bundle labels')
    .option('--config <file>', 'a settings file; flags win over it')
    .option('--jobs <n>', 'worker threads (default: one a core, up to 8)', wholeNumber(1, 256))
    .option('--labels-only', 'the archive was fetched without its data files')
    .option('--follow-symlinks', 'follow symbolic links that leave the archive');

/** The flags that say what goes into a site. */
export const withSiteFlags = (command: Command): Command =>
  command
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
    );
