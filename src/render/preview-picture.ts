import { streamExtent } from '../data/description.ts';
import type { Failure } from '../decoders/failure.ts';
import { faultyPreview, noPreview, type ObjectPreview } from '../previews/model.ts';
import { isWholeFile, type Part } from '../previews/parts.ts';
import type { PictureFormat } from '../previews/pictures/formats.ts';

function explained({ failure, reason }: Failure, part: Part, isPdf: boolean): ObjectPreview {
  const sentence = `${part.file.name} ${reason}.`;
  const { line } = part.element;
  if (failure === 'unreadable') {
    return faultyPreview('file-unreadable', line, `${sentence} Check the file.`);
  }
  // A damaged PDF is reported where its text is read for the search.
  if (failure !== 'damaged' || isPdf) return noPreview(sentence);
  const advice = 'Fetch the file again, or correct the label.';
  return faultyPreview('preview-failed', line, `${sentence} ${advice}`);
}

/** An encoded image, a picture that is a document, or the first page of a PDF. */
export async function previewPicture(
  part: Part,
  { path, size }: { path: string; size: number },
  format: PictureFormat,
): Promise<ObjectPreview> {
  // Only the offset is used, since each format marks its own end and lengths are often wrong.
  const offset = isWholeFile(part) ? 0 : Math.min(streamExtent(part.element, size).offset, size);
  const { makePicture } = await import('../previews/pictures/picture.ts');
  const made = await makePicture({ path, offset, size: size - offset }, format);
  return 'failure' in made ? explained(made, part, format.isPdf) : made;
}
