import type { Command } from 'commander';
import type { BrowseOptions } from '../../browse/browse.ts';
import { causeOf } from '../../pds4/user-error.ts';
import { exitWith, reading, wholeNumber } from '../arguments.ts';
import { attended, INTERRUPTED } from '../attended.ts';
import { printLines } from '../terminal.ts';

const say = (...lines: string[]): Promise<void> => printLines(lines, process.stderr);

async function browse(
  archives: string[],
  { open, ...options }: BrowseOptions & { open: boolean },
): Promise<number> {
  const { Browsing } = await import('../../browse/browse.ts');
  const browsing = new Browsing();
  try {
    const url = await attended(
      (run) => browsing.open(archives, { ...options, ...run }),
      () => browsing.close(),
    );
    if (!url) return INTERRUPTED;
    let isStopping = false;
    const stopped = new Promise((resolve) =>
      process.once('SIGINT', resolve).once('SIGTERM', resolve),
    );
    await printLines([url]);
    await say(...browsing.warnings, 'The catalogue is at the address above. Press Ctrl-C to stop.');
    if (open) {
      const { openBrowser } = await import('../../browse/open-browser.ts');
      openBrowser(url, () => void say(`No browser could be started. Open ${url} in one yourself.`));
    }
    browsing.makeIndex().then(
      () => say('Search is ready.'),
      (error) => (isStopping ? undefined : say(`Search is not available: ${causeOf(error)}.`)),
    );
    await stopped;
    isStopping = true;
    return INTERRUPTED;
  } finally {
    await browsing.close();
  }
}

export function addBrowse(program: Command): void {
  reading(program, 'browse', 'open an archive in the browser, without building its site')
    .option('--port <n>', 'the port (default: 8080, or a free one)', wholeNumber(0, 65_535))
    .option('--no-open', 'only print the address')
    .action(async (archives, options) => exitWith(await browse(archives, options)));
}
