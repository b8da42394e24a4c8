import { goAddress, searchAddress } from '../../addresses/links.ts';
import { html } from '../../markup/html.ts';
import { findIdentifier } from '../../search/keywords/identifier.ts';
import { openStore } from '../site-data.ts';
import { showStatus } from './status.ts';

interface Version {
  vid: string;
  page: string;
}

interface Destination {
  /** The version asked for, or the latest for a bare LID. */
  product: Version | undefined;
  /** Where there is none: the versions of that LID that are present. */
  versions: Version[];
}

async function inThisSite(id: string): Promise<Destination> {
  const store = await openStore();
  const { product, versions } = await findIdentifier(store, id);
  if (product !== undefined) return { product: await store.rowOf(product), versions: [] };
  return { product, versions: await Promise.all(versions.map((one) => store.rowOf(one))) };
}

/** Sends the reader on to the page of the LID or LIDVID in `?id=`. */
export async function goToProduct(lookUp = inThisSite): Promise<void> {
  const id = new URLSearchParams(location.search).get('id') ?? '';
  if (!id.trim()) {
    const hint = html`<p>Add an identifier to this address: <code>go.html?id=urn:…</code></p>`;
    return showStatus('Go to a product', hint);
  }
  try {
    const { product, versions } = await lookUp(id);
    if (product) return location.replace(product.page + location.hash);
    // Another site of the same portal may have it.
    if ('portal' in document.documentElement.dataset)
      return location.replace(`../${goAddress(id)}${location.hash}`);
    const present = versions.map(
      ({ vid, page }) => html`<li><a href="${page}">Version ${vid}</a></li>`,
    );
    const offer =
      versions.length > 0
        ? html`<p>These versions are:</p><ul>${present}</ul>`
        : html`<p><a href="${searchAddress({ q: id })}">Search for it</a></p>`;
    showStatus('Not found', html`<p><code>${id}</code> is not in this archive.</p>${offer}`);
  } catch (error) {
    showStatus('Not found', html`<p>The look-up failed: ${(error as Error).message}.</p>`);
  }
}
