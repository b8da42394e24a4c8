import type { Command } from 'commander';
import { exitWith, wholeNumber } from '../arguments.ts';
import { printLines } from '../terminal.ts';

async function serve(site: string, options: { port: number; host: string }): Promise<number> {
  const { listen } = await import('../../serve/server.ts');
  const { ServedFiles } = await import('../../serve/served-files.ts');
  const { url } = await listen(new ServedFiles(site), options);
  await printLines([`Serving ${site} at ${url}`, 'Press Ctrl-C to stop.']);
  return 0;
}

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('serve a built site and its data files over HTTP')
    .argument('[site]', "the site's directory", 'site')
    .option('--port <n>', 'the port; 0 takes a free one', wholeNumber(0, 65_535), 8080)
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .action(async (site, options) => exitWith(await serve(site, options)));
}
