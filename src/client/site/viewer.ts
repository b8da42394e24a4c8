import { chunkOf } from '../../addresses/links.ts';
import { unpackPage, type PackedPages } from '../../addresses/packed.ts';
import { html } from '../../markup/html.ts';
import { unpackJson } from '../../search/store/store.ts';
import { loadData, openStore } from '../site-data.ts';
import { showStatus } from './status.ts';

/** Replaces the viewer with the packed page that `?p=` names. */
export async function openPackedPage(): Promise<void> {
  const path = new URLSearchParams(location.search).get('p') ?? '';
  const chunk = chunkOf(path, Number(document.documentElement.dataset.chunks));
  try {
    // The digest keeps a browser from showing a chunk that it cached from an older build.
    const bytes = chunk && (await loadData(`${chunk}?${(await openStore()).manifest.digest}`));
    const page = bytes && unpackPage(await unpackJson<PackedPages>(bytes), path);
    if (!page) return showStatus('Page not found', html`<p>There is no page at this address.</p>`);
    document.open();
    document.write(page);
    document.close();
  } catch (error) {
    showStatus('Page not found', html`<p>It cannot be opened: ${(error as Error).message}.</p>`);
  }
}
