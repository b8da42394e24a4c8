import { html, type Markup } from '../markup/html.ts';

/** Lets content that is wider than the page scroll, by keyboard too. */
export function scrollRegion(label: string, content: Markup): Markup {
  return html`<div class="scroll" tabindex="0" role="group" aria-label="${label}">${content}</div>`;
}
