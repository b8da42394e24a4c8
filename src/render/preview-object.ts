import { DataError } from '../data/data-error.ts';
import { objectKind, requireBytes, streamExtent } from '../data/description.ts';
import { FileBytes } from '../data/file-bytes.ts';
import { numberValue, type Element } from '../pds4/element.ts';
import { holdsLfsPointer } from '../pds4/file-start.ts';
import { mediaType } from '../previews/media/formats.ts';
import { faultyPreview, noPreview, type ObjectPreview } from '../previews/model.ts';
import { isWholeFile, type Part } from '../previews/parts.ts';
import { pictureFormat } from '../previews/pictures/formats.ts';
import { standardOf } from '../previews/standard.ts';
import { isTextObject } from '../previews/text/formats.ts';
import { previewStream } from '../previews/text/preview.ts';
import { previewData } from './preview-data.ts';
import { previewPicture } from './preview-picture.ts';

function previewText({ file, element }: Part, bytes: FileBytes): ObjectPreview {
  try {
    if (objectKind(element) === 'header')
      requireBytes(streamExtent(element, bytes.size), bytes.size);
  } catch (error) {
    // The scan has reported a header that does not fit its file.
    if (error instanceof DataError) return noPreview(error.message);
    throw error;
  }
  return previewStream(element, bytes, file.name);
}

async function previewBytes(label: Element, part: Part, path: string): Promise<ObjectPreview> {
  const kind = objectKind(part.element);
  const bytes = new FileBytes(path);
  try {
    const isData = kind === 'table' || kind === 'array';
    return isData ? await previewData(label, part, bytes) : previewText(part, bytes);
  } finally {
    bytes.close();
  }
}

function failed(error: unknown, { file, element }: Part): ObjectPreview {
  if (error instanceof DataError) return faultyPreview('preview-failed', error.line, error.message);
  // A system error's message holds a path of this machine, which must not reach the site.
  const cause = (error as NodeJS.ErrnoException).code ?? (error as Error).message;
  const message = `${file.name} could not be read (${cause}). Check the file.`;
  return faultyPreview('file-unreadable', element.line, message);
}

function isReadInPlace(part: Part): boolean {
  const { element } = part;
  if (element.name === 'Inventory') return false;
  return isWholeFile(part) || objectKind(element) !== 'other' || isTextObject(element);
}

/** A look inside one part of a product, which is empty if its class has no preview. Never throws. */
export async function previewPart(label: Element, part: Part): Promise<ObjectPreview> {
  const { element } = part;
  const { name, onDisk } = part.file;
  const picture = pictureFormat(element, name);
  const media = mediaType(element, name);
  if (!picture && !media && !isReadInPlace(part)) {
    if (!/^Encoded_(Image|Audio|Video)$/.test(element.name)) return {};
    return noPreview(
      `The format ${standardOf(element, name) || 'of this file'} is not shown here.`,
    );
  }
  if (!onDisk) return noPreview(`${name} is not in this copy of the archive.`);
  if (holdsLfsPointer(onDisk)) {
    return noPreview(`${name} is a Git LFS pointer, not the data itself.`);
  }
  if (media) {
    if (!numberValue(element, 'offset')) return { preview: media };
    return noPreview(`A browser cannot play ${media.medium} that starts part-way through a file.`);
  }
  try {
    if (picture) return await previewPicture(part, onDisk, picture);
    return await previewBytes(label, part, onDisk.path);
  } catch (error) {
    return failed(error, part);
  }
}
