import { streamExtent } from '../data/description.ts';
import type { Failure } from '../decoders/failure.ts';
import { noPreview, type ObjectPreview } from '../previews/model.ts';
import { isWholeFile, type Part } from '../previews/parts.ts';
import type { PictureFormat } from '../previews/pictures/formats.ts';

function explained({ failure, reason }: Failure, part: Part, isPdf: boolean): ObjectPreview {
  const sentence = `${part.file.name} ${reason}.`;
  const { line } = part.element;
  if (failure === 'unreadable') {
    const message = `${sentence} Check the file.`;
    return { ...noPreview(message), problems: [{ code: 'file-unreadable', line, message }] };
  }
  // A damaged PDF is reported where its text is read for the search.
  if (failure !== 'damaged' || isPdf) return noPreview(sentence);
  const message = `${sentence} Fetch the file again, or correct the label.`;
  return { ...noPreview(message), problems: [{ code: 'preview-failed', line, message }] };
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
