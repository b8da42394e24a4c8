import { readJats } from '../exports/jats/read.ts';
import { readTextStart } from '../pds4/file-start.ts';
import type { ProductFile } from '../views/files.ts';
import type { Bibliography, Readme } from '../views/loaded.ts';

const README_BYTES = 60_000;
const JATS_BYTES = 20_000_000;

/** The text files that a bundle's label names. */
export function loadReadmes(files: ProductFile[]): Readme[] {
  return files.flatMap(({ area, onDisk, name }) => {
    if (area.name !== 'File_Area_Text' || !onDisk) return [];
    const text = readTextStart(onDisk, README_BYTES)
      .replace(/^\s*\n/, '')
      .trimEnd();
    const cutAt = onDisk.size > README_BYTES ? README_BYTES : undefined;
    return text ? [{ name, text, cutAt }] : [];
  });
}

/** The reference lists of those files of a document that are JATS. */
export function loadBibliographies(files: ProductFile[]): Bibliography[] {
  return files.flatMap(({ name, onDisk }): Bibliography[] => {
    if (!onDisk || !/\.(n?xml|jats)$/i.test(name) || onDisk.size > JATS_BYTES) return [];
    const text = readTextStart(onDisk, JATS_BYTES);
    try {
      return /<(\w+:)?ref-list[\s>]/.test(text) ? [{ lists: readJats(text) }] : [];
    } catch (error) {
      return [{ fault: `The references in ${name} cannot be read: ${(error as Error).message}.` }];
    }
  });
}
