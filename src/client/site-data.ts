import { DATA_CALLBACK } from '../search/store/data-script.ts';
import { SEARCH_DIRECTORY } from '../search/store/format.ts';
import { IndexPending, Store } from '../search/store/store.ts';

type DataScript = HTMLScriptElement & { payload?: string };

/** The way from this page up to the site's root. */
export const siteRoot = (): string => document.documentElement.dataset.root ?? '';

/** Runs a script of the site. Unlike `fetch`, that works from `file://`. */
export function loadScript(path: string): Promise<DataScript> {
  return new Promise((resolve, reject) => {
    const script = document.createElement('script');
    script.src = siteRoot() + path;
    script.onload = () => resolve(script);
    script.onerror = () =>
      reject(new Error(`${path.replace(/\?.*/, '')} is missing from the site`));
    document.head.append(script);
  });
}

export async function loadData(path: string): Promise<Uint8Array<ArrayBuffer>> {
  Reflect.set(window, DATA_CALLBACK, (payload: string) => {
    (document.currentScript as DataScript).payload = payload;
  });
  const script = await loadScript(path);
  script.remove();
  const binary = atob(script.payload ?? '');
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

const RETRY_MILLISECONDS = 700;
let store: Promise<Store> | undefined;

/** Dispatched on the window each time that `browse` says that the index is not complete yet. */
export const INDEX_PENDING = 'pds4-index-pending';

async function openWhenComplete(): Promise<Store> {
  for (;;) {
    try {
      // The manifest is always fetched anew, and names the version of all the other tables.
      return await Store.open((name, digest) =>
        loadData(`${SEARCH_DIRECTORY}/${name}.js?${digest ?? Date.now()}`),
      );
    } catch (error) {
      if (!(error instanceof IndexPending)) throw error;
      dispatchEvent(new Event(INDEX_PENDING));
      await new Promise((resolve) => setTimeout(resolve, RETRY_MILLISECONDS));
    }
  }
}

export function openStore(): Promise<Store> {
  store ??= openWhenComplete();
  return store;
}
