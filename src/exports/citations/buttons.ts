// The one part of this folder that runs only in the browser.
import { saveFile } from '../../client/save-file.ts';
import { lastField } from '../../pds4/identifiers.ts';
import { citationFile, readEmbedded } from './embedded.ts';

/** Brings to life the Cite box's buttons, which make their files from what the page carries. */
export function offerCitations(): void {
  for (const button of document.querySelectorAll<HTMLButtonElement>('.cite button[data-format]')) {
    button.hidden = false;
    button.addEventListener('click', () => {
      const source = readEmbedded(document.querySelector('.cite script')?.textContent ?? '');
      const { lid, vid } = source.citation;
      const { format = '' } = button.dataset;
      saveFile(`${lastField(lid)}-v${vid}${format}`, [citationFile(source, format)], 'text/plain');
    });
  }
}
