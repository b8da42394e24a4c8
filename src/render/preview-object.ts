import { arrayLayout } from '../data/array-layout.ts';
import { DataError } from '../data/data-error.ts';
import { objectKind, requireBytes, streamExtent } from '../data/description.ts';
import { FileBytes } from '../data/file-bytes.ts';
import { tableLayout } from '../data/table-layout.ts';
import { numberValue, type Element } from '../pds4/element.ts';
import { holdsLfsPointer } from '../pds4/file-start.ts';
import { previewArray } from '../previews/arrays/preview.ts';
import { mediaType } from '../previews/media/formats.ts';
import { noPreview, type ObjectPreview } from '../previews/model.ts';
import { isWholeFile, type Part } from '../previews/parts.ts';
import { pictureFormat } from '../previews/pictures/formats.ts';
import { sharedExtension } from '../previews/planned.ts';
import { standardOf } from '../previews/standard.ts';
import { previewTable } from '../previews/tables/preview.ts';
import { isTextObject } from '../previews/text/formats.ts';
import { previewStream } from '../previews/text/preview.ts';
import { previewPicture } from './preview-picture.ts';

type Draw = () => ObjectPreview | Promise<ObjectPreview>;

/** Makes the checks that the scan makes, and gives the work that remains. */
function prepare(label: Element, part: Part, bytes: FileBytes): Draw {
  const { file, element } = part;
  const kind = objectKind(element);
  if (kind === 'table') {
    const layout = tableLayout(element);
    requireBytes(layout, bytes.size);
    return () => previewTable(layout, bytes, file.objects);
  }
  if (kind === 'array') {
    const layout = arrayLayout(element);
    requireBytes(layout, bytes.size);
    return () => previewArray(label, layout, bytes, sharedExtension(label, part) === 'png');
  }
  if (kind === 'header') requireBytes(streamExtent(element, bytes.size), bytes.size);
  return () => previewStream(element, bytes, file.name);
}

function failed(error: unknown, { file, element }: Part): ObjectPreview {
  if (error instanceof DataError) {
    const { line, message } = error;
    return { ...noPreview(message), problems: [{ code: 'preview-failed', line, message }] };
  }
  // A system error's message holds a path of this machine, which must not reach the site.
  const cause = (error as NodeJS.ErrnoException).code ?? (error as Error).message;
  const message = `${file.name} could not be read (${cause}). Check the file.`;
  const problem = { code: 'file-unreadable', line: element.line, message } as const;
  return { ...noPreview(message), problems: [problem] };
}

async function previewBytes(label: Element, part: Part, path: string): Promise<ObjectPreview> {
  const bytes = new FileBytes(path);
  let draw: Draw | undefined;
  try {
    draw = prepare(label, part, bytes);
    return await draw();
  } catch (error) {
    const isReportedByScan = error instanceof DataError && !draw;
    if (isReportedByScan) return noPreview(error.message);
    throw error;
  } finally {
    bytes.close();
  }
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
