import type { Command } from 'commander';
import { counted } from '../../markup/quantities.ts';
import { jsonLines, printLines } from '../terminal.ts';

async function list(site: string, words: string[], { json }: { json?: boolean }): Promise<void> {
  const { openPortalOrSite } = await import('../../portal/search/terminal.ts');
  const { explaining } = await import('../../search/terminal/open.ts');
  const { attributeLines, attributeRecord, exampleCondition, listAttributes } =
    await import('../../search/terminal/attribute-records.ts');
  const searcher = await openPortalOrSite(site);
  const offers = await explaining(site, () => listAttributes(searcher, words.join(' ')));
  await printLines(json ? jsonLines(offers.map(attributeRecord)) : offers.flatMap(attributeLines));
  const [first] = offers;
  let advice = words.length > 0 ? 'Leave out the words to list them all.' : '';
  if (first) advice = `Put one in a search, as in '${exampleCondition(first)}'.`;
  else if ((await searcher.attributes()).length === 0) {
    advice = 'The labels have none, or an earlier release built this site.';
  }
  await printLines([`${counted(offers.length, 'attribute')}. ${advice}`], process.stderr);
}

export function addAttributes(program: Command): void {
  program
    .command('attributes')
    .description('list the label values that a built site can be searched by')
    .argument('<site>', "the site's directory")
    .argument('[words...]', 'words of a name, a definition or a value')
    .option('--json', 'print one JSON object for each attribute')
    .action(list);
}
