import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fetchPinned, onPath, versionOf } from './programs.mjs';

/** Debian's build without a window comes first, since it opens a page in half the time. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
];

/** On macOS and Windows, a browser is not on the PATH. */
const USUAL_PLACES = [
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

/** @returns {Promise<string>} */
async function pinnedChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('The browser tests need Chromium. Install it, or name it in CHROMIUM_PATH.');
  }
  const directory = join(fetchPinned('chromium'), '@sparticuz/chromium');
  const packed = await import(pathToFileURL(join(directory, 'build/index.js')).href);
  const path = await packed.default.executablePath();
  if (!versionOf(path)) {
    // A bare machine lacks libraries such as NSS, and the package has them too.
    const libraries = await packed.inflate(join(directory, 'bin/al2023.tar.br'));
    packed.setupLambdaEnvironment(join(libraries, 'lib'));
  }
  return path;
}

/** The browser that CHROMIUM_PATH names, else the machine's own, else the pinned copy. */
export async function chromiumPath() {
  return (
    process.env.CHROMIUM_PATH ||
    // Ubuntu's `chromium-browser` may be a script that only asks for a snap to be installed.
    onPath(NAMES).find((path) => versionOf(path)) ||
    USUAL_PLACES.find((path) => existsSync(path)) ||
    pinnedChromium()
  );
}
