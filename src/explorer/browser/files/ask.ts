import { html } from '../../../markup/html.ts';
import { fill, find } from '../../../search/browser/dom.ts';
import { control } from '../controls.ts';
import { folderOfFiles, folderOfHandle, type Folder } from './folders.ts';
import { rememberFolder, type FolderHandle } from './remembered.ts';

export interface Question {
  /** Why the page must ask. */
  reason: string;
  /** Where the file should be. */
  path: string;
  /** What was wrong with the last answer. */
  problem?: string | undefined;
  /** The text of a button that goes on without a new file or folder. */
  otherWay?: string | undefined;
  /** A folder from an earlier page, which the browser reads again only if the reader agrees. */
  earlier?: FolderHandle | undefined;
}

export type Answer = { file: File } | { folder: Folder } | { otherWay: true };

interface ChromiumWindow {
  showDirectoryPicker?(options: { id: string }): Promise<FolderHandle>;
}

interface ChromiumItem {
  getAsFileSystemHandle?(): Promise<FileSystemHandle | null>;
}

async function keep(handle: FolderHandle): Promise<Answer> {
  await rememberFolder(handle);
  return { folder: folderOfHandle(handle) };
}

async function dropped(item: DataTransferItem & ChromiumItem): Promise<Answer | undefined> {
  // An item can be read only during its event.
  const isFolder = item.webkitGetAsEntry()?.isDirectory;
  const file = item.getAsFile();
  if (!isFolder) return file ? { file } : undefined;
  const handle = await item.getAsFileSystemHandle?.();
  return handle ? keep(handle as FolderHandle) : undefined;
}

function showQuestion(holder: HTMLElement, question: Question): void {
  const { reason, path, problem, otherWay, earlier } = question;
  fill(
    holder,
    html`<div class="ask">
      <h3>Choose the data file</h3>
      <p>${reason}</p>
      <p>The file is <code>${path}</code></p>
      ${problem && html`<p class="notice failure" role="alert">${problem}</p>`}
      <p class="choices">
        ${earlier && html`<button name="earlier">Use the folder ${earlier.name} again</button>`}
        <button name="choose-file">Choose the file…</button>
        <button name="choose-folder">Choose the archive's folder…</button>
        ${otherWay && html`<button name="other-way">${otherWay}</button>`}
      </p>
      <p class="muted">
        You can also drop the file here. A folder serves for all the files below it. The data is
        read on this computer and is sent nowhere, even if the browser speaks of an upload.
      </p>
      <input name="file" type="file" hidden>
      <input name="folder" type="file" webkitdirectory hidden>
    </div>`,
  );
  find(holder, 'button').focus();
}

/** Asks the reader for the data file, or for a folder that holds it. */
export function askForFile(holder: HTMLElement, question: Question): Promise<Answer> {
  showQuestion(holder, question);
  const { earlier, otherWay } = question;
  const [fileInput, folderInput] = [control(holder, 'file'), control(holder, 'folder')];
  return new Promise((answer) => {
    control(holder, 'choose-file').onclick = () => fileInput.click();
    fileInput.onchange = () => fileInput.files?.[0] && answer({ file: fileInput.files[0] });
    folderInput.onchange = () => answer({ folder: folderOfFiles([...(folderInput.files ?? [])]) });
    control(holder, 'choose-folder').onclick = async () => {
      // The picker lists no files, so it is quick for any archive, and its answer can be kept.
      const picking = (window as ChromiumWindow).showDirectoryPicker?.({ id: 'archive' });
      if (!picking) return folderInput.click();
      try {
        answer(await keep(await picking));
      } catch (error) {
        if ((error as Error).name !== 'AbortError') folderInput.click();
      }
    };
    if (otherWay) control(holder, 'other-way').onclick = () => answer({ otherWay: true });
    if (earlier) {
      control(holder, 'earlier').onclick = async () => {
        if ((await earlier.requestPermission()) === 'granted') answer(await keep(earlier));
      };
    }
    const target = find(holder, '.ask');
    target.ondragover = (event) => event.preventDefault();
    target.ondrop = async (event) => {
      event.preventDefault();
      const item = event.dataTransfer?.items[0];
      const given = item && (await dropped(item));
      if (given) answer(given);
    };
  });
}
