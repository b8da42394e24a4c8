import { addNew } from '../collections.ts';
import type { Catalogue, Product } from '../catalogue/model.ts';
import { lidvidOf } from '../pds4/identifiers.ts';

/** One line of `products.jsonl`, less its page. */
export interface ProductRecord {
  lid: string;
  vid: string;
  class: string;
  title: string;
  label: string;
}

/** One line of `links.jsonl`. */
export interface LinkRecord {
  from: string;
  kind: 'member' | 'reference';
  type: string;
  ref: string;
  to: string | null;
}

export type LinkVisitor = (
  kind: LinkRecord['kind'],
  type: string,
  ref: string,
  to: Product | undefined,
) => void;

export function productRecord(product: Product): ProductRecord {
  return {
    lid: product.lid,
    vid: product.vid,
    class: product.class,
    title: product.title,
    label: product.label,
  };
}

/** Visits each distinct link that starts at a product. */
export function visitLinks(product: Product, visit: LinkVisitor): void {
  for (const { primary, ref, product: member } of product.members ?? []) {
    visit('member', primary ? 'primary' : 'secondary', ref, member);
  }
  const { references } = product;
  // For the usual handful of references, comparing is cheaper than a set.
  const seen = references.length > 16 ? new Set<string>() : undefined;
  references.forEach(({ type, ref }, i) => {
    const isNew = seen
      ? addNew(seen, `${type}\n${ref}`)
      : references.findIndex((other) => other.ref === ref && other.type === type) === i;
    if (isNew) visit('reference', type, ref, product.targets[i]);
  });
}

export function linkRecords(product: Product): LinkRecord[] {
  const from = lidvidOf(product);
  const records: LinkRecord[] = [];
  visitLinks(product, (kind, type, ref, to) =>
    records.push({ from, kind, type, ref, to: to ? lidvidOf(to) : null }),
  );
  return records;
}

export function writeLinks(
  { products, elsewhere }: Catalogue,
  write: (text: string) => void,
): void {
  const quote = (text: string): string =>
    /^[\w:.+-]*$/.test(text) ? `"${text}"` : JSON.stringify(text);
  for (const product of products) {
    const from = `{"from":${quote(lidvidOf(product))}`;
    visitLinks(product, (kind, type, ref, to) => {
      const target = to ? lidvidOf(to) : elsewhere?.resolve(ref)?.id;
      const link = `"kind":"${kind}","type":${quote(type)},"ref":${quote(ref)}`;
      write(`${from},${link},"to":${target ? quote(target) : null}}\n`);
    });
  }
}
