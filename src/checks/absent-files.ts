import { filePath } from '../archive/label-paths.ts';
import { PACKED_EXTENSION } from '../archive/roots.ts';
import type { Catalogue } from '../catalogue/model.ts';
import { shownPath } from '../catalogue/products.ts';
import { finding } from '../findings/finding.ts';
import { counted, formatCount } from '../markup/quantities.ts';

/** With fewer absent files, or a smaller share, they are more likely lost than never fetched. */
const UNFETCHED = { fewest: 5, share: 0.8 };

/** Gives one note for an archive without its data, or suggests the flag that would. */
export function noteAbsentData(catalogue: Catalogue, labelsOnly: boolean): void {
  let named = 0;
  let absent = 0;
  for (const product of catalogue.products) {
    for (const { role, size } of product.files) {
      if (role === 'inventory') continue;
      named++;
      if (size === undefined) absent++;
    }
  }
  const share = `${formatCount(absent)} of the ${counted(named, 'data file')} that the labels name ${absent === 1 ? 'is' : 'are'} not here`;
  if (labelsOnly && absent > 0) {
    const message = `${share}, which --labels-only allows. Fetch the data to have it checked and shown.`;
    catalogue.findings.push(finding('labels-only', '.', undefined, message));
  } else if (absent >= UNFETCHED.fewest && absent >= UNFETCHED.share * named) {
    const message = `${share}. If the archive was fetched without its data, pass --labels-only.`;
    catalogue.findings.push(finding('labels-only-suggested', '.', undefined, message));
  }
}

/** The packed files that no label names, by their path without that extension, in lower case. */
function packedStrays({ findings }: Catalogue): Map<string, string> {
  const packed = new Map<string, string>();
  for (const { code, file } of findings) {
    if (code !== 'file-stray' || !PACKED_EXTENSION.test(file)) continue;
    const stem = file.replace(PACKED_EXTENSION, '').replace(/\.tar$/i, '');
    packed.set(stem.toLowerCase(), file.slice(file.lastIndexOf('/') + 1));
  }
  return packed;
}

/** Where `t.csv` is missing beside `t.csv.gz` or `t.zip`, has its finding say to unpack that. */
export function explainPackedFiles(catalogue: Catalogue): void {
  const packed = packedStrays(catalogue);
  if (packed.size === 0) return;
  for (const product of catalogue.products) {
    product.findings = product.findings?.map((own) => {
      if (own.code !== 'file-missing' && own.code !== 'inventory-missing') return own;
      const name = /"(.*)"/.exec(own.message)?.[1];
      if (!name) return own;
      const path = shownPath(catalogue, product.root, filePath(product, name)).toLowerCase();
      const beside = packed.get(path) ?? packed.get(path.replace(/\.[^./]*$/, ''));
      if (!beside) return own;
      const message = `The file "${name}" is missing, but "${beside}" is here. Unpack it: the label describes the unpacked file.`;
      return finding(own.code, own.file, own.line, message);
    });
  }
}
