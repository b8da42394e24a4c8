import { html, type Content } from '../../markup/html.ts';
import { counted } from '../../markup/quantities.ts';
import type { Results } from '../engine/searcher.ts';
import { FACET_NAMES, FACETS } from '../store/format.ts';
import { VIEWS, writeState, type View, type SearchState } from '../engine/state.ts';

export function addressOf(state: SearchState, change: Partial<SearchState>): string {
  return `?${writeState({ ...state, page: 1, ...change })}`;
}

/** Each filter in force, as a link that drops it. A search that failed has no `results`. */
export function chosenFilters(state: SearchState, results: Results | undefined): Content {
  const chip = (text: string, change: Partial<SearchState>): Content =>
    html`<a class="search-chip" data-state href="${addressOf(state, change)}"><span class="visually-hidden">Remove filter: </span>${text} <span aria-hidden="true">×</span></a>`;
  const facets = FACET_NAMES.map((facet) => {
    const chosen = results?.facets[facet].filter((value) => value.chosen) ?? [];
    return chosen.map(({ value, label }) => {
      const others = chosen.map((other) => other.value).filter((other) => other !== value);
      return chip(`${FACETS[facet]}: ${label}`, { facets: { ...state.facets, [facet]: others } });
    });
  });
  const time = [state.from && `from ${state.from}`, state.to && `to ${state.to}`].join(' ').trim();
  return [
    state.in && chip(`Within: ${results?.within ?? state.in}`, { in: '', of: '' }),
    state.folder && chip(`Folder: ${state.folder}`, { folder: '' }),
    facets,
    time && chip(`Time: ${time}`, { from: '', to: '' }),
    state.bbox &&
      chip(`Box${state.body && ` on ${state.body}`}: ${state.bbox.replaceAll(',', ', ')}`, {
        bbox: '',
      }),
    state.allVersions && chip('All versions', { allVersions: false }),
  ];
}

/** What to change where nothing was found. */
export function suggestionList(state: SearchState, { suggestions }: Results): Content {
  const items = suggestions.map(
    ({ text, change, count }) =>
      html`<li><a data-state href="${addressOf(state, change)}">${text}</a>${count !== undefined && ` (${counted(count, 'hit')})`}</li>`,
  );
  return items.length > 0 && html`<ul class="search-suggestions">${items}</ul>`;
}

export function viewLinks(state: SearchState): Content {
  return Object.entries(VIEWS).map(([view, name]) => {
    const address = addressOf(state, { view: view as View });
    const current = view === state.view && html` aria-current="true"`;
    return html`<a data-state="view ${view}" href="${address}"${current}>${name}</a>`;
  });
}
