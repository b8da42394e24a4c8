import type { Finding } from '../findings/finding.ts';

export interface BuildResult {
  /** The site's directory, and the file to open. */
  out: string;
  index: string;
  /** Every LIDVID, bundles and collections included. */
  products: number;
  bundles: number;
  collections: number;
  /** How the pages lead to data files. */
  data: 'in-place' | 'copied' | 'url' | 'unlinked';
  packed: boolean;
  /** Pages, images and copied files. */
  files: number;
  /** Pages, chunks and images that were made, and that were kept from the last build. */
  made: number;
  kept: number;
  findings: Finding[];
  /** About the settings and dictionaries, where findings are about the archive. */
  warnings: string[];
}
