import { InvalidArgumentError, type Command } from 'commander';
import { counted, formatCount } from '../../markup/quantities.ts';
import { exitWith, wholeNumber } from '../arguments.ts';
import { jsonLines, printLines } from '../terminal.ts';

function addFilter(text: string, filters = new URLSearchParams()): URLSearchParams {
  const [, name, value] = /^(\w+)=(.*)$/s.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError('Write it as name=value, such as target=Mars.');
  filters.append(name, value ?? '');
  return filters;
}

async function search(
  site: string,
  words: string[],
  { limit, json, filter }: { limit: number; json?: boolean; filter?: URLSearchParams },
): Promise<number> {
  const { searchSite } = await import('../../search/terminal/search-site.ts');
  const { total, notices, hits } = await searchSite(site, words.join(' '), {
    limit,
    parameters: filter,
  });
  const records = hits.map(({ lid, vid, title, page }) => ({ lid, vid, title, page }));
  await printLines(
    json
      ? jsonLines(records)
      : records.flatMap(({ lid, vid, title, page }) => [title, `  ${lid}::${vid}`, `  ${page}`]),
  );
  const shown = hits.length < total ? `${formatCount(hits.length)} of ` : '';
  await printLines([...notices, `${shown}${counted(total, 'hit')}.`], process.stderr);
  return 0;
}

export function addSearch(program: Command): void {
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
}
