import type { RefList } from '../exports/jats/read.ts';
import type { Citation } from '../pds4/citation.ts';
import type { Element } from '../pds4/element.ts';
import type { DataPart } from './previews/data-section.ts';
import type { ProductFile } from './files.ts';

export interface Readme {
  name: string;
  text: string;
  /** How many bytes were read, if the file has more. */
  cutAt: number | undefined;
}

/** The reference lists of one JATS file, or why they cannot be read. */
export type Bibliography = { lists: RefList[] } | { fault: string };

/** All that a product's page shows from the disk. `render/load-product.ts` reads it. */
export interface LoadedProduct {
  label: Element;
  labelSize: number;
  description: string;
  citation: Citation;
  /** The citations of the bundles and collections that the input names as `cited`, in order. */
  citedAbove: (Citation | undefined)[];
  files: ProductFile[];
  /** The label of the version before. */
  previous: Element | undefined;
  readmes: Readme[];
  bibliographies: Bibliography[];
  data: DataPart | undefined;
}
