/**
 * Arrows move the focus from the box through the hits, so Enter follows one as it would any link.
 * `settled` resolves once the list is that of the query in the box.
 */
export function enableArrowKeys(
  box: HTMLInputElement,
  list: HTMLElement,
  settled: () => Promise<void>,
): void {
  const move = async (event: KeyboardEvent): Promise<void> => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step || event.isComposing || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (!list.dataset.total) await settled();
    const stops: Element[] = [box, ...list.querySelectorAll('a, button')];
    const at = stops.findIndex((stop) => stop === document.activeElement);
    if (at >= 0) (stops[at + step] as HTMLElement | undefined)?.focus();
  };
  box.addEventListener('keydown', (event) => void move(event));
  list.addEventListener('keydown', (event) => {
    if (event.key === 'Escape') box.focus();
    else void move(event);
  });
}
