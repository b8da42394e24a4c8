import { CITATION_FORMATS } from '../../exports/citations/index.ts';
import { writeJats, type JatsReferences } from '../../exports/jats/write.ts';
import type { Citation } from '../../pds4/citation.ts';
import { lastField } from '../../pds4/identifiers.ts';
import { saveFile } from '../save-file.ts';

async function copy(source: Element): Promise<string> {
  try {
    await navigator.clipboard.writeText(source.textContent ?? '');
    return 'Copied';
  } catch {
    // Pages served over plain HTTP have no clipboard.
    getSelection()?.selectAllChildren(source);
    return 'Selected';
  }
}

export function offerCopying(): void {
  for (const button of document.querySelectorAll<HTMLButtonElement>('button[data-copy]')) {
    const source = button.closest('.cite, .identifier')?.querySelector('.citation, :scope > code');
    if (!source) continue;
    button.hidden = false;
    button.addEventListener('click', async () => {
      button.textContent = await copy(source);
      setTimeout(() => (button.textContent = 'Copy'), 1500);
    });
  }
}

/** Citation files are made on demand, since five for each product would swamp a site. */
export function offerCitations(): void {
  for (const button of document.querySelectorAll<HTMLButtonElement>('button[data-format]')) {
    button.hidden = false;
    button.addEventListener('click', () => {
      const { citation, references, url } = JSON.parse(
        document.querySelector('.cite script')?.textContent ?? '',
      ) as { citation: Citation; references: JatsReferences; url?: string };
      const { format } = button.dataset;
      const writer = CITATION_FORMATS.find(({ extension }) => extension === format);
      const text = writer ? writer.write(citation, url) : writeJats(citation, references);
      saveFile(`${lastField(citation.lid)}-v${citation.vid}${format}`, [text], 'text/plain');
    });
  }
}
