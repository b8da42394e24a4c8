const KEYS = { prev: ['ArrowLeft', 'p'], next: ['ArrowRight', 'n'] };
/** These use the keys themselves. */
const TAKES_KEYS =
  'input, textarea, select, audio, video, canvas, dialog, pre, .scroll, [tabindex="0"]';

/** Keys follow the links to the previous and next product, or page of a list. */
export function stepWithKeys(): void {
  for (const [rel, keys] of Object.entries(KEYS)) {
    const link = document.querySelector<HTMLAnchorElement>(`a[rel=${rel}]`);
    if (!link) continue;
    link.setAttribute('aria-keyshortcuts', keys.join(' '));
    link.title = `${link.title || link.text} (key: ${rel === 'prev' ? '←' : '→'} or ${keys[1]})`;
    document.addEventListener('keydown', (event) => {
      const isModified = event.ctrlKey || event.metaKey || event.altKey || event.shiftKey;
      if (!keys.includes(event.key) || isModified || event.defaultPrevented) return;
      if ((event.target as Element).closest?.(TAKES_KEYS) || document.querySelector('dialog[open]'))
        return;
      if (link.isConnected) link.click();
    });
  }
}
