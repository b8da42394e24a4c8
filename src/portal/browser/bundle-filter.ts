import { counted } from '../../markup/quantities.ts';
import { fold } from '../../search/keywords/words.ts';

/** Lets the reader narrow the home page's table to the bundles that have every word typed. */
export function offerBundleFilter(): void {
  const filter = document.querySelector<HTMLElement>('.bundle-filter');
  const input = filter?.querySelector('input');
  const status = filter?.querySelector('[role=status]');
  if (!filter || !input || !status) return;
  const rows = [...document.querySelectorAll<HTMLTableRowElement>('table.bundles tbody tr')];
  const texts = rows.map((row) => fold(`${row.cells[0]?.textContent} ${row.dataset.subjects}`));
  filter.hidden = false;
  input.addEventListener('input', () => {
    const words = fold(input.value).split(/\s+/).filter(Boolean);
    rows.forEach((row, at) => {
      row.hidden = !words.every((word) => texts[at]?.includes(word));
    });
    const shown = rows.filter((row) => !row.hidden).length;
    status.textContent = words.length > 0 ? counted(shown, 'bundle') : '';
  });
}
