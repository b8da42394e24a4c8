import type { Footprint, Vertex } from '../../pds4/footprints.ts';
import type { CodedTexts } from './runs.ts';

export const FOLDERS = 'folders';
export const PRODUCTS_PER_FOOTPRINT_BLOCK = 8192;
export const footprintFile = (block: number): string => `footprints/${block}`;

/** The directory of each product's label. */
export interface FolderTable {
  /** What findings put before the paths in each archive directory. */
  rootNames: string[];
  /** Each is the number of its archive directory, a slash, and a path that ends in a slash. */
  folders: CodedTexts;
}

export interface PlacedFootprint extends Footprint {
  product: number;
  /** The body whose map it belongs on. */
  target: string;
}

export type StoredFootprint = [
  product: number,
  target: string,
  west: number,
  east: number,
  south: number,
  north: number,
  outline?: Vertex[],
];

export function toStoredFootprint(footprint: PlacedFootprint): StoredFootprint {
  const { product, target, west, east, south, north, outline } = footprint;
  return outline
    ? [product, target, west, east, south, north, outline]
    : [product, target, west, east, south, north];
}

export function fromStoredFootprint(stored: StoredFootprint): PlacedFootprint {
  const [product, target, west, east, south, north, outline] = stored;
  return { product, target, west, east, south, north, ...(outline && { outline }) };
}
