import { arrayLayout } from '../data/array-layout.ts';
import { DataError } from '../data/data-error.ts';
import { objectKind, requireBytes, streamExtent } from '../data/description.ts';
import { FileBytes } from '../data/file-bytes.ts';
import { tableLayout } from '../data/table-layout.ts';
import { html } from '../markup/html.ts';
import { value, type Element } from '../pds4/element.ts';
import { previewArray } from './arrays/preview.ts';
import type { ObjectPreview, SaveImage } from './contract.ts';
import type { LocatedFile } from '../pds4/label-files.ts';
import { previewTable } from './tables/preview.ts';
import { isTextObject, previewStream } from './text/preview.ts';

const LFS_POINTER = 'version https://git-lfs.github.com/spec/';

function noPreview(reason: string): ObjectPreview {
  return { content: html`<p class="notice">No preview. ${reason}</p>` };
}

/** The open file, or the sentence that says why its bytes are not here. */
function open(file: LocatedFile): FileBytes | ObjectPreview {
  if (!file.onDisk) return noPreview(`${file.name} is not in this copy of the archive.`);
  const bytes = new FileBytes(file.onDisk.path);
  let pointer = true;
  try {
    pointer = bytes.size < 1024 && bytes.slice(0, 1024).toString('latin1').startsWith(LFS_POINTER);
  } finally {
    if (pointer) bytes.close();
  }
  return pointer ? noPreview(`${file.name} is a Git LFS pointer, not the data itself.`) : bytes;
}

function failure(
  error: unknown,
  file: LocatedFile,
  line: number,
): Required<Pick<ObjectPreview, 'content' | 'problem'>> {
  // A system error's message holds a path of this machine, which must not reach the site.
  const cause = (error as NodeJS.ErrnoException).code ?? (error as Error).message;
  const problem =
    error instanceof DataError
      ? { line: error.line, message: error.message }
      : { line, message: `${file.name} could not be read (${cause}). Check the file.` };
  return { content: noPreview(problem.message).content, problem };
}

type Draw = () => ObjectPreview | undefined | Promise<ObjectPreview>;

/** Makes the checks that `objectProblems` makes, and gives the work that remains. */
function prepare(
  label: Element,
  file: LocatedFile,
  object: Element,
  bytes: FileBytes,
  save: SaveImage,
): Draw {
  const kind = objectKind(object);
  if (kind === 'table') {
    const layout = tableLayout(object);
    requireBytes(layout, bytes.size);
    return () => previewTable(layout, bytes, file.objects);
  }
  if (kind === 'array') {
    const layout = arrayLayout(object);
    requireBytes(layout, bytes.size);
    return () => previewArray(label, layout, bytes, save);
  }
  if (kind === 'header') requireBytes(streamExtent(object, bytes.size), bytes.size);
  return () => previewStream(object, bytes, file.name);
}

/** A look inside one data object, or `undefined` if its class has no preview. Never throws. */
export async function previewObject(
  label: Element,
  file: LocatedFile,
  object: Element,
  save: SaveImage,
): Promise<ObjectPreview | undefined> {
  const kind = objectKind(object);
  if (object.name === 'Inventory' || (kind === 'other' && !isTextObject(object))) return undefined;
  let bytes: FileBytes | undefined;
  let draw: Draw | undefined;
  try {
    const opened = open(file);
    if (!(opened instanceof FileBytes)) return opened;
    bytes = opened;
    draw = prepare(label, file, object, bytes, save);
    return await draw();
  } catch (error) {
    const preview = failure(error, file, object.line);
    const reportedByScan = error instanceof DataError && !draw;
    return reportedByScan ? { content: preview.content } : preview;
  } finally {
    bytes?.close();
  }
}

/** The start of a `Document_File`, or `undefined` if it is not plain text. Never throws. */
export function previewText(file: LocatedFile): ObjectPreview | undefined {
  const standard = value(file.element, 'document_standard_id');
  const plain = standard
    ? /ascii|utf-?8|^(plain )?text$/i.test(standard)
    : /\.txt$/i.test(file.name);
  if (!plain) return undefined;
  let bytes: FileBytes | undefined;
  try {
    const opened = open(file);
    if (!(opened instanceof FileBytes)) return opened;
    bytes = opened;
    return previewStream(file.element, bytes, file.name);
  } catch (error) {
    return failure(error, file, file.element.line);
  } finally {
    bytes?.close();
  }
}
