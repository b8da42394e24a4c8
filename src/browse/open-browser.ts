import { spawn } from 'node:child_process';

function opener(url: string): [command: string, ...args: string[]] {
  if (process.env.BROWSER) return [process.env.BROWSER, url];
  if (process.platform === 'win32') return ['rundll32', 'url.dll,FileProtocolHandler', url];
  return [process.platform === 'darwin' ? 'open' : 'xdg-open', url];
}

/** Has the system's browser show an address. `onFailure` is called if none could be started. */
export function openBrowser(url: string, onFailure: () => void): void {
  const [command, ...args] = opener(url);
  // Detached, so that Ctrl-C ends the server and leaves the browser open.
  const child = spawn(command, args, { stdio: 'ignore', detached: true });
  child.once('error', onFailure).once('exit', (code) => code !== 0 && onFailure());
  child.unref();
}
