import type { Problem } from '../checks/data/faults.ts';
import type { FindingCode } from '../findings/finding.ts';
import type { Markup } from '../markup/html.ts';

// What a look inside a data object gives. The components in components/previews present it.

export interface Plot {
  svg: Markup;
  /** The name of each line, where there are several. */
  legend: string[];
  caption: string;
}

export interface ColumnHeading {
  name: string;
  unit: string;
  isText: boolean;
}

export interface MarkedCell {
  text: string;
  mark: 'special' | 'out-of-range' | 'unreadable';
  /** Explains the mark. */
  note: string;
}

export interface TablePreview {
  kind: 'table';
  columns: ColumnHeading[];
  /** The table's first rows. */
  rows: (string | MarkedCell)[][];
  caption: string;
  plots: Plot[];
}

export interface ArrayPreview {
  kind: 'array';
  /** The least and greatest value, with every digit. */
  least: string;
  most: string;
  sampled: boolean;
  /** An array is shown as a picture, as a plot, or as a picture with a plot of its spectrum. */
  picture: ArrayPicture | undefined;
  plot: Plot | undefined;
  caption: string;
}

export interface ArrayPicture {
  /** The size on the page, which need not be that of the image. */
  width: number;
  height: number;
  /** The image is much enlarged, so its pixels should stay sharp. */
  coarse: boolean;
  /** The array is too long and thin to show to scale. */
  strip: 'wide' | 'tall' | undefined;
}

export interface TextPreview {
  kind: 'text';
  /** A header is folded, so that the data that it precedes stays in sight. */
  isHeader: boolean;
  text: string;
  caption: string;
}

export interface PicturePreview {
  kind: 'picture';
  width: number;
  height: number;
  /** The first page of a PDF leads to the whole file. */
  isPage: boolean;
  caption: string;
}

export interface MediaPreview {
  kind: 'media';
  medium: 'audio' | 'video';
  /** The media type, by which a browser tells whether it can play the file. */
  type: string;
}

export type Preview = TablePreview | ArrayPreview | TextPreview | PicturePreview | MediaPreview;

export type ImageExtension = 'png' | 'jpg';

export interface EncodedImage {
  bytes: Uint8Array;
  extension: ImageExtension;
  /** A small copy, as a JPEG. */
  thumbnail: Uint8Array;
}

export interface ObjectPreview {
  preview?: Preview | undefined;
  /** Sentences that take the preview's place, or warn of something in it. */
  notices?: string[];
  /** Only faults that the scan cannot see without reading the bytes. */
  problems?: Problem[];
  image?: EncodedImage | undefined;
}

export const noPreview = (reason: string): ObjectPreview => ({
  notices: [`No preview. ${reason}`],
});

/** No preview, for a reason that is also a finding. */
export function faultyPreview(code: FindingCode, line: number, message: string): ObjectPreview {
  return { ...noPreview(message), problems: [{ code, line, message }] };
}

/** Joins the sentences of a caption, leaving out those that do not apply. */
export function sentences(...all: (string | false | undefined)[]): string {
  return all.filter(Boolean).join(' ');
}
