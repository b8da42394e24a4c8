import { html, type Content } from '../../markup/html.ts';
import { formatCount } from '../../markup/quantities.ts';
import type { FacetValue } from '../engine/facets.ts';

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

/** Fills an element that holds controls, and gives the focus to the successor of the one that had it. */
export function fillKeepingFocus(element: HTMLElement, content: Content): void {
  const focused = document.activeElement as HTMLInputElement | null;
  const hadFocus = element.contains(focused);
  const scrolled = focused?.closest('.search-values')?.scrollTop ?? 0;
  fill(element, content);
  if (!hadFocus) return;
  const successor = [...element.querySelectorAll<HTMLInputElement>('input, button')].find(
    ({ name, value }) => name === focused?.name && value === focused.value,
  );
  successor?.closest('.search-values')?.scrollTo(0, scrolled);
  successor?.focus({ preventScroll: true });
}

export function copyOfTemplate(selector: string): HTMLElement {
  const { content } = find<HTMLTemplateElement>(document, selector);
  return document.importNode(content.firstElementChild as HTMLElement, true);
}

/** A value to tick, with its count. */
export function choice(name: string, { value, label, count, chosen }: FacetValue): Content {
  const box = html`<input type="checkbox" name="${name}" value="${value}"${chosen && html` checked`}>`;
  return html`<label class="search-choice">${box}<span>${label}</span> <span class="search-count">${formatCount(count)}</span></label>`;
}

/** The link that a plain click follows. One for a new tab is left to the browser. */
export function followedLink(event: MouseEvent, selector: string): HTMLAnchorElement | undefined {
  if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return undefined;
  const link = (event.target as Element).closest<HTMLAnchorElement>(selector);
  if (link) event.preventDefault();
  return link ?? undefined;
}
