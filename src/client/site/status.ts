import type { Markup } from '../../markup/html.ts';

/** Says on `go.html` or the viewer why no page opened. */
export function showStatus(title: string, message: Markup): void {
  const [heading, status] = [document.querySelector('h1'), document.getElementById('status')];
  if (heading) heading.textContent = title;
  if (status) status.innerHTML = message.markup;
}
