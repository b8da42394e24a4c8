import { previewImage } from '../addresses/pages.ts';
import { soundLayout } from '../checks/data/check-object.ts';
import { objectKind } from '../data/description.ts';
import type { Element } from '../pds4/element.ts';
import { holdsLfsPointer } from '../pds4/file-start.ts';
import type { LocatedFile } from '../pds4/label-files.ts';
import { seriesForm } from './arrays/form.ts';
import type { ImageExtension } from './model.ts';
import { isWholeFile, MOST_PREVIEWED, partsOf, type Part } from './parts.ts';
import { pictureFormat } from './pictures/formats.ts';

// The images of a product that other pages show. They follow from its label and the sizes of its
// files, so no page waits for another. Each is always written: a stand-in, if decoding fails.

export const thumbnailAddress = (stem: string): string => previewImage(stem, 'thumb.jpg');

/** What follows the stem in the address of a part's image. */
export const imageSuffix = ({ number }: Part, extension: ImageExtension): string =>
  `${number}.${extension}`;

/** The stem of the product whose page writes this file, if it is a preview. */
export function stemOfPreview(path: string): string | undefined {
  return /^previews\/(.+)-[^-/]+$/.exec(path)?.[1];
}

function isPicturedArray(element: Element, fileSize: number): boolean {
  const layout = objectKind(element) === 'array' && soundLayout(element, fileSize);
  return !!layout && 'axes' in layout && layout.count > 0 && !seriesForm(layout);
}

function isPictured(part: Part): boolean {
  const { file, element, number } = part;
  if (!file.onDisk || number > MOST_PREVIEWED) return false;
  const format = pictureFormat(element, file.name);
  // The title pages of documents would crowd the pictures out of a gallery.
  const shows = format
    ? !(format.isPdf && isWholeFile(part))
    : isPicturedArray(element, file.onDisk.size);
  return shows && !holdsLfsPointer(file.onDisk);
}

/** The parts of which the first to be decoded gives the thumbnail. */
export function picturedParts(label: Element, parts: Part[]): Part[] {
  const isContainer = label.name === 'Product_Bundle' || label.name === 'Product_Collection';
  return isContainer ? [] : parts.filter(isPictured);
}

export function hasThumbnail(label: Element, files: LocatedFile[]): boolean {
  return picturedParts(label, partsOf(files)).length > 0;
}

/** The format of a pictured part's image, if the products that it depicts show it too. */
export function sharedExtension(label: Element, part: Part): ImageExtension | undefined {
  if (isWholeFile(part)) return undefined;
  const isBrowse = label.name === 'Product_Browse' || label.name === 'Product_Thumbnail';
  return pictureFormat(part.element, part.file.name)?.extension ?? (isBrowse ? 'png' : undefined);
}

/** The images that the products which this one depicts show, each as its suffix to the stem. */
export function sharedPictures(label: Element, files: LocatedFile[]): string[] | undefined {
  const suffixes = picturedParts(label, partsOf(files)).flatMap((part) => {
    const extension = sharedExtension(label, part);
    return extension ? [imageSuffix(part, extension)] : [];
  });
  return suffixes.length > 0 ? suffixes : undefined;
}
