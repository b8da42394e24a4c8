import type { Catalogue } from '../catalogue/model.ts';
import { explainPackedFiles, noteAbsentData } from './absent-files.ts';
import { checkSharedFiles } from './shared-files.ts';

/** The checks that need every label, in a build as well. They read no file. */
export function checkArchive(catalogue: Catalogue, { labelsOnly }: { labelsOnly: boolean }): void {
  checkSharedFiles(catalogue);
  explainPackedFiles(catalogue);
  noteAbsentData(catalogue, labelsOnly);
}
