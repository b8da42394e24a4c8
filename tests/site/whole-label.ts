import { XMLParser } from 'fast-xml-parser';
import { parse } from 'parse5';
import { squeeze, textOf } from '../support/html.ts';
import { productsOf, readText } from '../support/site.ts';

// Not the product's reader, so that a value which that drops is still looked for.
const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  ignorePiTags: true,
  ignoreDeclaration: true,
  parseTagValue: false,
  trimValues: false,
  htmlEntities: true,
});

function* valuesOf(nodes) {
  for (const node of nodes) {
    for (const [key, content] of Object.entries(node)) {
      if (key === '#text') yield content;
      else if (key === ':@') yield* Object.values(content);
      else yield* valuesOf(content);
    }
  }
}

/** Compares every value and attribute of every label with the text of its page. */
export function compareWithLabels(archive, site) {
  const missing = [];
  let checked = 0;
  for (const { label, page } of productsOf(site)) {
    const text = squeeze(textOf(parse(readText(site, page))));
    const xml = readText(archive, label).replace(/<\?[^]*?\?>/g, '');
    for (const value of new Set([...valuesOf(parser.parse(xml))].map(squeeze))) {
      checked++;
      if (!text.includes(value)) missing.push(`${label}: ${value}`);
    }
  }
  return { checked, missing };
}
