import { lidPrefix, parseIdentifier } from '../pds4/identifiers.ts';
import type { Reference } from '../pds4/references.ts';
import { lineageDirection } from '../vocabulary/relations.ts';
import { isBundle, type Catalogue, type Product } from './model.ts';
import { reportOn, resolve, versionsHint, versionsOf } from './products.ts';

const LEVELS = ['telemetry', 'raw', 'partially processed', 'calibrated', 'derived'];

function levelRank({ levels }: Product): number {
  return levels.length === 1 ? LEVELS.indexOf(levels[0]?.toLowerCase() ?? '') : -1;
}

/** `data_to_calibrated_product` looks forward from raw data, but back from derived data. */
function targetIsSource(type: string, from: Product, to: Product): boolean {
  const [own, other] = [levelRank(from), levelRank(to)];
  const levelsDecide = !type.endsWith('_source_product') && own >= 0 && other >= 0 && own !== other;
  return levelsDecide ? other < own : lineageDirection(type) === 'source';
}

/** Whether a reference names something that a bundle in this archive should hold. */
export function pointsInside(
  catalogue: Pick<Catalogue, 'byLid' | 'elsewhere'>,
  ref: string,
): boolean {
  const bundle = lidPrefix(parseIdentifier(ref).lid, 4);
  return versionsOf(catalogue, bundle).some(isBundle) || !!catalogue.elsewhere?.hasBundle(bundle);
}

function checkUnresolved(catalogue: Catalogue, product: Product, { ref, line }: Reference): void {
  if (catalogue.elsewhere?.resolve(ref)) return;
  const present = versionsHint(catalogue, ref);
  if (present) {
    const message = `${ref} is absent${present}. Restore that version, or correct the reference.`;
    reportOn(catalogue, product, 'reference-version-absent', { line }, message);
  } else if (pointsInside(catalogue, ref)) {
    const message = `${ref} is not here, although its bundle is. Restore it, or correct the reference.`;
    reportOn(catalogue, product, 'reference-dangling', { line }, message);
  }
}

/** Resolves every reference, and builds the reverse links and the lineage. */
export function linkReferences(catalogue: Catalogue): void {
  const isLineage = new Map<string, boolean>();
  for (const product of catalogue.products) {
    product.targets = product.references.map((reference) => {
      const { type } = reference;
      const target = resolve(catalogue, reference.ref);
      if (!target) checkUnresolved(catalogue, product, reference);
      if (!target || target === product) return target;

      target.referrers ??= new Map<string, Product[]>();
      const referrers = target.referrers.get(type);
      if (!referrers) target.referrers.set(type, [product]);
      else if (referrers.at(-1) !== product) referrers.push(product);

      if (!isLineage.has(type)) isLineage.set(type, lineageDirection(type) !== undefined);
      if (isLineage.get(type)) {
        const [source, made] = targetIsSource(type, product, target)
          ? [target, product]
          : [product, target];
        if (made.sources) made.sources.push(source);
        else made.sources = [source];
      }
      return target;
    });
  }
  for (const made of catalogue.products) {
    if (made.sources && made.sources.length > 1) made.sources = [...new Set(made.sources)];
    for (const source of made.sources ?? []) {
      if (source.derived) source.derived.push(made);
      else source.derived = [made];
    }
  }
  // A short list that grew by pushing keeps room for 17 items; a copy keeps none.
  for (const product of catalogue.products) {
    if (product.derived && product.derived.length > 1) product.derived = product.derived.slice();
    product.referrers?.forEach((list, type, all) => all.set(type, list.slice()));
  }
}
