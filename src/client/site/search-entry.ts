import { loadScript } from '../site-data.ts';

export function focusSearchOnSlash(): void {
  document.addEventListener('keydown', (event) => {
    const isTyping = (event.target as Element).matches?.('input:not([type=checkbox]), textarea');
    if (event.key !== '/' || isTyping || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    document.querySelector<HTMLInputElement>('input[type=search]')?.focus();
  });
}

/** The search script is loaded only once a reader sorts or filters. */
export function offerMemberFilter(): void {
  const form = document.querySelector<HTMLFormElement>('form.member-filter');
  if (!form) return;
  let loading: Promise<unknown> | undefined;
  const load = (): void => void (loading ??= loadScript('assets/search.js'));
  form.hidden = false;
  form.addEventListener('submit', (event) => event.preventDefault());
  for (const type of ['focusin', 'input']) form.addEventListener(type, load);
  if (/[?&](filter|sort|page)=/.test(location.search)) load();
}
