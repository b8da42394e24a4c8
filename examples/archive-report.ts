// Sums up an archive, and counts the values of one element: archive-report <archive> <name>
import { readArchive, readLabel } from 'pds4-catalogue';

const [directory = '', name = 'Target_Identification/name'] = process.argv.slice(2);
const archive = await readArchive(directory);
const latest = archive.products.filter((product) => product.latest);

for (const bundle of latest.filter((product) => product.class === 'Product_Bundle')) {
  console.log(readLabel(bundle).citation.text);
}

const errors = archive.findings.filter(({ severity }) => severity === 'error');
console.log(`${latest.length} products, ${errors.length} errors`);

const counts = new Map<string, number>();
for (const product of latest) {
  const elements = readLabel(product).findAll(name);
  for (const text of new Set(elements.map((element) => element.text))) {
    counts.set(text, (counts.get(text) ?? 0) + 1);
  }
}
for (const [text, count] of [...counts].sort(([, a], [, b]) => b - a)) {
  console.log(`${name} = ${text}: ${count}`);
}
