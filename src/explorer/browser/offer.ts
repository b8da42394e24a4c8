import { loadScript, siteRoot } from '../../client/site-data.ts';

/** What a button sends to the explorer's script, once that has loaded. */
export const EXPLORE_EVENT = 'explore';

function loadStyles(path: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const link = document.createElement('link');
    link.rel = 'stylesheet';
    link.href = siteRoot() + path;
    link.onload = resolve;
    link.onerror = () => reject(new Error(`${path} is missing from the site`));
    document.head.append(link);
  });
}

let loading: Promise<unknown> | undefined;

async function explore(button: HTMLElement): Promise<void> {
  loading ??= Promise.all([loadScript('assets/explorer.js'), loadStyles('assets/explorer.css')]);
  try {
    await loading;
    button.dispatchEvent(new Event(EXPLORE_EVENT, { bubbles: true }));
  } catch (error) {
    loading = undefined;
    button.textContent = `Explore (try again: ${(error as Error).message})`;
  }
}

/** Shows the "Explore" buttons. The explorer's code loads when the first of them is pressed. */
export function offerExplorer(): void {
  for (const button of document.querySelectorAll<HTMLElement>('[data-explore]')) {
    button.hidden = false;
    button.addEventListener('click', () => void explore(button));
  }
}
