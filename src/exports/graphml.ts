import type { Catalogue, Product } from '../catalogue/model.ts';
import { escapeText } from '../markup/html.ts';
import { identifierKey, lidvidOf } from '../pds4/identifiers.ts';
import { visitLinks } from './jsonl.ts';

const HEAD = `<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="identifier" for="node" attr.name="identifier" attr.type="string"/>
<key id="title" for="node" attr.name="title" attr.type="string"/>
<key id="class" for="node" attr.name="class" attr.type="string"/>
<key id="present" for="node" attr.name="present" attr.type="boolean"><default>true</default></key>
<key id="type" for="edge" attr.name="type" attr.type="string"/>
<graph edgedefault="directed">
`;

const data = (key: string, text: string): string => `<data key="${key}">${escapeText(text)}</data>`;

/** Every product and link. An identifier that resolves to nothing is a node that is not present. */
export function writeGraphml({ products }: Catalogue, write: (text: string) => void): void {
  write(HEAD);
  for (const product of products) {
    const { index, title } = product;
    write(
      `<node id="n${index}">${data('identifier', lidvidOf(product))}${data('title', title)}${data('class', product.class)}</node>\n`,
    );
  }
  const absent = new Map<string, number>();
  const nodeOf = (ref: string, to: Product | undefined): string => {
    if (to) return `n${to.index}`;
    const key = identifierKey(ref);
    if (!absent.has(key)) {
      write(
        `<node id="a${absent.size}">${data('identifier', ref)}${data('present', 'false')}</node>\n`,
      );
      absent.set(key, absent.size);
    }
    return `a${absent.get(key)}`;
  };
  for (const product of products) {
    visitLinks(product, (_, type, ref, to) => {
      write(
        `<edge source="n${product.index}" target="${nodeOf(ref, to)}">${data('type', type)}</edge>\n`,
      );
    });
  }
  write('</graph>\n</graphml>\n');
}
