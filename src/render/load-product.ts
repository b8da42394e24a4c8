import type { Citation } from '../pds4/citation.ts';
import { onNewRun } from '../pds4/per-run.ts';
import type { LabelPlace, ProductInput } from '../plan/inputs.ts';
import { citationOf } from '../views/cite.ts';
import type { LoadedProduct } from '../views/loaded.ts';
import { observationDescription } from '../views/observation.ts';
import type { Page } from '../views/page.ts';
import { classDescription } from '../vocabulary/class-summary.ts';
import { locateFiles, readLabel } from './load-label.ts';
import { loadBibliographies, loadReadmes } from './load-texts.ts';
import { dataPart } from './previews.ts';

const CITATIONS_KEPT = 200;
const citations = new Map<string, Citation>();
onNewRun(() => citations.clear());

/** Thousands of products in a row offer the same collection's citation. */
function citationAt(page: Page, place: LabelPlace): Citation | undefined {
  const key = `${place.root} ${place.label} ${place.stamp}`;
  const known = citations.get(key);
  if (known) return known;
  const read = readLabel(page.environment.files, place);
  if (!read) return undefined;
  if (citations.size >= CITATIONS_KEPT) citations.clear();
  const citation = citationOf(page, read.label);
  citations.set(key, citation);
  return citation;
}

/** `undefined` if the label has gone or broken since it was scanned. */
export async function loadProduct(
  page: Page,
  input: ProductInput,
): Promise<LoadedProduct | undefined> {
  const archive = page.environment.files;
  const read = readLabel(archive, input);
  if (!read) return undefined;
  const { label } = read;
  const files = locateFiles(archive, input, label);
  const citation = citationOf(page, label);
  const description =
    citation.description || classDescription(label) || observationDescription(label);
  return {
    label,
    labelSize: read.size,
    description,
    citation,
    citedAbove: input.cited.map((place) => citationAt(page, place)),
    files,
    previous: input.previous && readLabel(archive, input.previous)?.label,
    readmes: input.container ? loadReadmes(files) : [],
    bibliographies: label.name === 'Product_Document' ? loadBibliographies(files) : [],
    data: input.container ? undefined : await dataPart(page, input, label, files, description),
  };
}
