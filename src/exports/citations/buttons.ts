// The one part of this folder that runs only in the browser.
import { saveFile } from '../../client/save-file.ts';
import { lastField } from '../../pds4/identifiers.ts';
import { ALL_FORMATS, citationFile, readEmbedded } from './embedded.ts';

/** Adds a button for each format that the Cite box does not link, but carries the makings of. */
export function offerCitations(): void {
  const json = document.querySelector('.cite script')?.textContent;
  const actions = document.querySelector('.cite .actions');
  if (!json || !actions) return;
  for (const { name, extension } of ALL_FORMATS) {
    if (actions.querySelector(`a[href$="${extension}"]`)) continue;
    const button = Object.assign(document.createElement('button'), {
      type: 'button',
      textContent: name,
    });
    button.dataset.format = extension;
    button.addEventListener('click', () => {
      const source = readEmbedded(json);
      const { lid, vid } = source.citation;
      saveFile(
        `${lastField(lid)}-v${vid}${extension}`,
        [citationFile(source, extension)],
        'text/plain',
      );
    });
    actions.append(button);
  }
}
