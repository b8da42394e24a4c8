import { InvalidArgumentError, Option, type Command } from 'commander';
import { wholeNumber } from '../arguments.ts';
import type { SearchFlags } from './search-output.ts';

function addFilter(text: string, filters = new URLSearchParams()): URLSearchParams {
  const [, name, value] = /^(\w+)=(.*)$/s.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError('Write it as name=value, such as target=Mars.');
  filters.append(name, value ?? '');
  return filters;
}

/** Puts a space before each `-word` of a search, so that it is not read as a run of short flags. */
export function withNegationsKept(argv: string[]): string[] {
  if (argv[2] !== 'search') return argv;
  return argv.map((argument) => (/^-[^-]./s.test(argument) ? ` ${argument}` : argument));
}

export function addSearch(program: Command): void {
  program
    .command('search')
    .description('search a built site')
    .argument('<site>', "the site's directory")
    .argument('[query...]', "words, an identifier, or conditions such as 'sol_number=100..200'")
    .option(
      '--limit <n>',
      'the most hits to print (default: 20, or all as a table)',
      wholeNumber(1),
    )
    .option(
      '--filter <name=value>',
      "a parameter of the search page's URL, such as from=2023-12 or sort=time; may be repeated",
      addFilter,
    )
    .option(
      '--columns <a,b>',
      'attributes to print with each hit; the attributes command lists them',
      (names: string, earlier?: string) => (earlier ? `${earlier},${names}` : names),
    )
    .addOption(
      new Option('--format <format>', 'how to print the hits (default: text)').choices([
        'text',
        'json',
        'csv',
        'parquet',
      ]),
    )
    .option('--json', 'print one JSON object for each hit, as --format json does')
    .action(async (site: string, words: string[], flags: SearchFlags) => {
      const { runSearch } = await import('./search-output.ts');
      await runSearch(site, words, flags);
    });
}
