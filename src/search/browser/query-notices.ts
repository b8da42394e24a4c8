import { html, type Content } from '../../markup/html.ts';
import { readingNotices, type Reading } from '../keywords/reading.ts';

/** Says what was corrected or dropped. `exactAddress` is the same search with neither. */
export function readingNotice(reading: Reading, typed: string, exactAddress: string): Content {
  const sentences = readingNotices(reading).join(' ');
  const wayBack = html`<a data-state href="${exactAddress}">Search for exactly “${typed}”</a>`;
  return sentences && html`<p class="notice" id="search-reading">${sentences} ${wayBack}</p>`;
}
