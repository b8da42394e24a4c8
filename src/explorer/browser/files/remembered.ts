import { siteRoot } from '../../../client/site-data.ts';

/** Only browsers built on Chromium have these, and TypeScript does not describe them. */
export interface FolderHandle extends FileSystemDirectoryHandle {
  queryPermission(): Promise<PermissionState>;
  requestPermission(): Promise<PermissionState>;
}

const STORE = 'folders';

const settled = <Result>(request: IDBRequest<Result>): Promise<Result> =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** `undefined` where the browser keeps nothing for this page, as in some private windows. */
async function inStore<Result>(
  use: (store: IDBObjectStore, site: string) => IDBRequest<Result>,
): Promise<Result | undefined> {
  try {
    const opening = indexedDB.open('pds4-catalogue-explorer');
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    const database = await settled(opening);
    const store = database.transaction(STORE, 'readwrite').objectStore(STORE);
    const site = new URL(siteRoot() || '.', location.href).href;
    return await settled(use(store, site)).finally(() => database.close());
  } catch {
    return undefined;
  }
}

/** Keeps the folder for the site's other pages. It is a reference: no file is copied. */
export async function rememberFolder(handle: FolderHandle): Promise<void> {
  await inStore((store, site) => store.put(handle, site));
}

export async function rememberedFolder(): Promise<FolderHandle | undefined> {
  if (!('showDirectoryPicker' in window)) return undefined;
  return inStore<FolderHandle | undefined>((store, site) => store.get(site));
}
