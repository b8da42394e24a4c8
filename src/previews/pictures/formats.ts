import type { Element } from '../../pds4/element.ts';
import type { ImageExtension } from '../model.ts';
import { standardOf } from '../standard.ts';

export interface PictureFormat {
  /** As the label gives it. */
  standard: string;
  /** Of the copy in the site. It follows from the label, so that other pages know its address. */
  extension: ImageExtension;
  isPdf: boolean;
}

const LOSSLESS = /^(png|gif|(geo)?tiff?)$/i;
const PHOTOGRAPHIC = /^(jpe?g|j2[ck]|jp2|jpeg ?2000)$/i;
const PDF = /^pdf\b/i;

/** `undefined` unless an encoded object or a document's file is a picture that can be shown. */
export function pictureFormat(element: Element, fileName: string): PictureFormat | undefined {
  const standard = standardOf(element, fileName);
  if (!standard) return undefined;
  const isPdf = PDF.test(standard);
  if (isPdf || PHOTOGRAPHIC.test(standard)) return { standard, extension: 'jpg', isPdf };
  return LOSSLESS.test(standard) ? { standard, extension: 'png', isPdf } : undefined;
}
