import { searchAddress } from '../../addresses/links.ts';
import { html } from '../../markup/html.ts';
import { findIdentifier } from '../../search/keywords/identifier.ts';
import { openStore } from '../site-data.ts';
import { showStatus } from './status.ts';

/** Sends the reader on to the page of the LID or LIDVID in `?id=`. */
export async function goToProduct(): Promise<void> {
  const id = new URLSearchParams(location.search).get('id') ?? '';
  if (!id.trim()) {
    const hint = html`<p>Add an identifier to this address: <code>go.html?id=urn:…</code></p>`;
    return showStatus('Go to a product', hint);
  }
  try {
    const store = await openStore();
    const { product, versions } = await findIdentifier(store, id);
    if (product !== undefined)
      return location.replace((await store.row(product))[4] + location.hash);
    const rows = await Promise.all(versions.map((version) => store.row(version)));
    const present = rows.map(
      ([, vid, , , page]) => html`<li><a href="${page}">Version ${vid}</a></li>`,
    );
    const offer =
      rows.length > 0
        ? html`<p>These versions are:</p><ul>${present}</ul>`
        : html`<p><a href="${searchAddress({ q: id })}">Search for it</a></p>`;
    showStatus('Not found', html`<p><code>${id}</code> is not in this archive.</p>${offer}`);
  } catch (error) {
    showStatus('Not found', html`<p>The look-up failed: ${(error as Error).message}.</p>`);
  }
}
