import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const FEW_PROCESSES = { 'dom.ipc.processPrelaunch.enabled': false, 'dom.ipc.processCount': 1 };

/** The machine's own Firefox, or `undefined` if it has none. Playwright can only drive its own build. */
export async function launchFirefox() {
  const directories = (process.env.PATH ?? '').split(delimiter);
  const executablePath = ['firefox-esr', 'firefox']
    .flatMap((name) => directories.map((directory) => join(directory, name)))
    .find((path) => existsSync(path));
  if (!executablePath) return undefined;
  const { launch } = await import('puppeteer-core');
  return launch({ browser: 'firefox', executablePath, extraPrefsFirefox: FEW_PROCESSES });
}
