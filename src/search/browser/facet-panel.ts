import { html, type Content } from '../../markup/html.ts';
import { formatCount } from '../../markup/quantities.ts';
import type { FacetCounts, FacetValue } from '../engine/facets.ts';
import { FACET_NAMES, FACETS, type Facet } from '../store/format.ts';
import type { SearchState } from '../engine/state.ts';
import { choice, fillKeepingFocus } from './dom.ts';

const VALUES_SHOWN = 6;

/** The facets' checkboxes, with their counts. */
export class FacetPanel {
  private readonly element: HTMLElement;
  private readonly expanded = new Set<string>();
  private counts: FacetCounts | undefined;

  constructor(element: HTMLElement) {
    this.element = element;
    element.addEventListener('click', ({ target }) => {
      if (!(target instanceof HTMLButtonElement)) return;
      if (!this.expanded.delete(target.name)) this.expanded.add(target.name);
      this.show(this.counts);
    });
  }

  /** The facets of a state, with the one that this box belongs to as the boxes now stand. */
  changedBy(box: HTMLInputElement, facets: SearchState['facets']): SearchState['facets'] {
    const ticked = this.element.querySelectorAll<HTMLInputElement>(`[name="${box.name}"]:checked`);
    return { ...facets, [box.name]: [...ticked].map(({ value }) => value) };
  }

  private fieldset(facet: Facet, values: FacetValue[]): Content {
    const isLong = values.length > VALUES_SHOWN + 1;
    const isOpen = isLong && this.expanded.has(facet);
    const shown = isOpen
      ? values.toSorted((a, b) => a.label.localeCompare(b.label, 'en', { numeric: true }))
      : values.filter(({ chosen }, i) => chosen || !isLong || i < VALUES_SHOWN);
    const toggle = html`<button type="button" name="${facet}" value="" aria-expanded="${String(isOpen)}">${isOpen ? 'Show fewer' : `Show all ${formatCount(values.length)}`}</button>`;
    return html`<fieldset data-facet="${facet}"><legend>${FACETS[facet]}</legend><div class="search-values">${shown.map((value) => choice(facet, value))}</div>${isLong && toggle}</fieldset>`;
  }

  show(counts: FacetCounts | undefined): void {
    this.counts = counts;
    fillKeepingFocus(
      this.element,
      FACET_NAMES.map((facet) => !!counts?.[facet].length && this.fieldset(facet, counts[facet])),
    );
  }
}
