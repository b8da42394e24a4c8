import { html, type Markup } from '../../markup/html.ts';
import { find } from '../../search/browser/dom.ts';

/** The input, list or button with this name. */
export function control<Found extends HTMLElement = HTMLInputElement>(
  parent: ParentNode,
  name: string,
): Found {
  return find<Found>(parent, `[name="${name}"]`);
}

/** A list whose options are given as text by value. */
export function choice(title: string, name: string, options: Record<string, string>): Markup {
  const items = Object.entries(options).map(
    ([value, text]) => html`<option value="${value}">${text}</option>`,
  );
  return html`<label>${title} <select name="${name}">${items}</select></label>`;
}

/** A box for a position that people count from 1. */
export function positionBox(title: string, name: string, most: number): Markup {
  const input = html`<input name="${name}" type="number" min="1" max="${most}" value="1">`;
  return html`<label>${title} ${input}</label>`;
}

export const clamp = (number: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, number));

/** What a position box holds, counted from 0 and brought into its range. */
export function positionIn(box: HTMLInputElement): number {
  return clamp(Math.round(box.valueAsNumber) || 1, 1, Number(box.max)) - 1;
}

export const ZOOM_BUTTONS = html`<span class="joined">
  <button name="zoom-in" aria-label="Zoom in" title="Zoom in (+)">+</button>
  <button name="zoom-out" aria-label="Zoom out" title="Zoom out (-)">−</button>
  <button name="fit" title="Show all (0)">Fit</button>
</span>`;

/** Calls back when an element that is on show changes size, or the colour scheme changes. */
export function onRestyle(element: HTMLElement, signal: AbortSignal, redraw: () => void): void {
  const redrawIfShown = (): void => {
    if (element.clientWidth > 0) redraw();
  };
  const observer = new ResizeObserver(redrawIfShown);
  observer.observe(element);
  signal.addEventListener('abort', () => observer.disconnect());
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', redrawIfShown, { signal });
}

/** The value of one of the style sheet's variables, for drawing on a canvas. */
export function themeColour(element: HTMLElement, name: string): string {
  return getComputedStyle(element).getPropertyValue(`--${name}`).trim();
}
