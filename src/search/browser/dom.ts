import { html, type Content } from '../../markup/html.ts';

/** An element that the page's markup is known to hold. */
export function find<Found extends HTMLElement = HTMLElement>(
  parent: ParentNode,
  selector: string,
): Found {
  const element = parent.querySelector<Found>(selector);
  if (!element) throw new Error(`the page has no ${selector}`);
  return element;
}

export function fill(element: HTMLElement, content: Content): void {
  element.innerHTML = html`${content}`.markup;
}

/** The link that a plain click follows. One for a new tab is left to the browser. */
export function followedLink(event: MouseEvent, selector: string): HTMLAnchorElement | undefined {
  if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return undefined;
  const link = (event.target as Element).closest<HTMLAnchorElement>(selector);
  if (link) event.preventDefault();
  return link ?? undefined;
}
