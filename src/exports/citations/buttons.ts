// The one part of this folder that runs only in the browser.
import { saveFile } from '../../client/save-file.ts';
import { lastField } from '../../pds4/identifiers.ts';
import { ALL_FORMATS, citationFile, readEmbedded } from './embedded.ts';

function button(text: string): HTMLButtonElement {
  return Object.assign(document.createElement('button'), { type: 'button', textContent: text });
}

function saveCitation(json: string, extension: string): void {
  const source = readEmbedded(json);
  const { lid, vid } = source.citation;
  saveFile(
    `${lastField(lid)}-v${vid}${extension}`,
    [citationFile(source, extension)],
    'text/plain',
  );
}

/** Adds the Cite box's buttons: Copy, and each format that it does not link but can make. */
export function offerCitations(): void {
  const actions = document.querySelector('.cite .actions');
  if (!actions) return;
  const copy = button('Copy');
  // This attribute has the site's script wire it up, as it does every other Copy button.
  copy.dataset.copy = '';
  copy.setAttribute('aria-label', 'Copy the citation');
  actions.prepend(copy);

  const json = document.querySelector('.cite script')?.textContent;
  if (!json) return;
  for (const { name, extension } of ALL_FORMATS) {
    if (actions.querySelector(`a[href$="${extension}"]`)) continue;
    const save = button(name);
    save.dataset.format = extension;
    save.addEventListener('click', () => saveCitation(json, extension));
    actions.append(save);
  }
}
