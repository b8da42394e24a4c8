import { isContainer, type Product, type Subject } from '../catalogue/model.ts';
import { bodyOf, subjectLabel } from '../catalogue/subjects.ts';
import { filePath } from '../archive/label-paths.ts';
import { addNew, append } from '../collections.ts';
import type { Mention } from '../pds4/context.ts';
import { compareText } from '../pds4/identifiers.ts';
import type { Period } from '../pds4/times.ts';
import { timelineBins } from '../previews/timelines/bins.ts';
import { spanOf } from './extent.ts';
import type { ContentsSummary, FootprintMap, Tally } from './inputs.ts';
import type { Planner } from './planner.ts';

const TALLIES_SHOWN = 40;
const FOOTPRINTS_SHOWN = 400;
const FOOTPRINT_TARGETS_SHOWN = 12;

function add<Key>(counts: Map<Key, number>, key: Key, count = 1): void {
  counts.set(key, (counts.get(key) ?? 0) + count);
}

const ranked = (tallies: Tally[]): Tally[] =>
  tallies
    .sort(
      (a, b) =>
        b.count - a.count || compareText(a.name, b.name) || compareText(a.page ?? '', b.page ?? ''),
    )
    .slice(0, TALLIES_SHOWN);

/** At most `most` items, spread evenly over a list. */
export function sampled<Item>(items: readonly Item[], most: number): Item[] {
  if (items.length <= most) return [...items];
  return Array.from(
    { length: most },
    (_, i) => items[Math.floor((i * items.length) / most)] as Item,
  );
}

function countSubjects(
  planner: Planner,
  products: readonly Product[],
): Map<Subject | undefined, number> {
  const lists = new Map<Mention[], number>();
  for (const { mentions } of products) add(lists, mentions);
  const counts = new Map<Subject | undefined, number>();
  for (const [mentions, count] of lists) {
    for (const subject of new Set(
      mentions.map((mention) => planner.catalogue.subjects.get(mention)),
    ))
      add(counts, subject, count);
  }
  return counts;
}

/** A file that several labels name counts once. */
function volumeOf(products: readonly Product[]): { files: number; bytes: number } {
  const seen = new Set<string>();
  let bytes = 0;
  for (const product of products) {
    for (const { name, size } of product.files) {
      if (size !== undefined && addNew(seen, `${product.root} ${filePath(product, name)}`))
        bytes += size;
    }
  }
  return { files: seen.size, bytes };
}

export function summariseContents(
  planner: Planner,
  contents: readonly Product[],
  withVolume: boolean,
): ContentsSummary {
  const [classes, levels] = [new Map<string, number>(), new Map<string, number>()];
  const products = contents.filter((product) => !isContainer(product));
  const periods: Period[] = [];
  for (const product of contents) add(classes, product.class);
  for (const product of products) {
    for (const level of new Set(product.levels)) add(levels, level);
    const period = planner.period(product);
    if (period) periods.push(period);
  }
  const subjects = [...countSubjects(planner, products)];
  const named = (counts: Map<string, number>): Tally[] =>
    ranked([...counts].map(([name, count]) => ({ name, count })));
  const ofKind = (kind: Subject['kind']): Tally[] =>
    ranked(
      subjects.flatMap(([subject, count]) =>
        subject?.kind === kind
          ? [
              {
                name: subjectLabel(planner.catalogue, subject),
                count,
                page: planner.subjectPage(subject),
              },
            ]
          : [],
      ),
    );
  return {
    count: products.length,
    ...volumeOf(withVolume ? contents : []),
    ...spanOf(planner, products),
    classes: named(classes),
    levels: named(levels),
    targets: ofKind('target'),
    instruments: ofKind('instrument'),
    timeline: timelineBins(periods),
  };
}

export function footprintMaps(planner: Planner, products: readonly Product[]): FootprintMap[] {
  const byTarget = new Map<string, { product: Product; at: number; name: string }[]>();
  for (const product of products) {
    product.footprints?.forEach((footprint, at) => {
      const name = bodyOf(planner.catalogue, product, footprint);
      append(byTarget, name.toLowerCase(), { product, at, name });
    });
  }
  const groups = [...byTarget.values()]
    .sort((a, b) => b.length - a.length)
    .slice(0, FOOTPRINT_TARGETS_SHOWN);
  return groups.map((group) => ({
    target: group[0]?.name ?? '',
    count: group.length,
    items: sampled(group, Math.ceil(FOOTPRINTS_SHOWN / groups.length)).flatMap(
      ({ product, at }) => {
        const footprint = product.footprints?.[at];
        return footprint
          ? [{ footprint, title: product.title, href: planner.pageOf(product) }]
          : [];
      },
    ),
  }));
}
