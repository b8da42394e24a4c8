import { isContainer, type Catalogue, type Product } from '../../../catalogue/model.ts';
import type { Mention } from '../../../pds4/context.ts';
import { GAP } from '../../../pds4/passages.ts';
import type { ThingTable } from '../../keywords/things-table.ts';
import type { Pace } from '../pace.ts';
import { ContextGraph } from './context-graph.ts';
import { named, namedProduct, type Named } from './named.ts';
import { storedThings } from './thing-table.ts';

/** Every keyword query loads the table, so further titles of ordinary products are left out. */
const MOST_TITLED = 10_000;

/** A product that names no subject, as documents often do, is about those of its collection. */
function mentionsFor(product: Product): Mention[] {
  let source = product;
  while (source.mentions.length === 0 && source.home) source = source.home;
  return source.mentions;
}

function templateOf({ passages: [first] }: Product): string {
  return first?.kind === 'title' ? first.text : '';
}

/** What each product is called, and whose names it also answers to. `texts` teach the aliases. */
export async function collectThings(
  catalogue: Catalogue,
  texts: string[],
  pace: Pace,
): Promise<ThingTable> {
  const graph = new ContextGraph(catalogue);
  const things: Named[] = [];
  const lookAlikes = new Map<Mention[], Map<string, number>>();

  const add = (thing: Named, mentions: Mention[]): number => {
    for (const mention of mentions) {
      const subject = catalogue.subjects.get(mention);
      if (subject)
        thing[subject.kind === 'target' ? 'distant' : 'carriers'].add(graph.subject(subject));
    }
    return things.push(thing) - 1;
  };
  const placeOf = (product: Product): number => {
    const context = graph.context(product);
    if (context) return add(context, product.mentions);
    const mentions = mentionsFor(product);
    const isOrdinary = !isContainer(product) && product.class !== 'Product_Document';
    if (!isOrdinary && things.length < 2 * MOST_TITLED) return add(namedProduct(product), mentions);

    const byTitle = lookAlikes.get(mentions) ?? new Map<string, number>();
    lookAlikes.set(mentions, byTitle);
    const template = templateOf(product);
    const title = byTitle.has(template) || things.length < MOST_TITLED ? template : '';
    const place = byTitle.get(title) ?? add(named('', [title.replaceAll(GAP, ' ')]), mentions);
    byTitle.set(title, place);
    return place;
  };

  const thingOf: number[] = [];
  await pace.each(catalogue.products, (product) => thingOf.push(placeOf(product)));
  return { things: await storedThings(things, texts, pace), thingOf };
}
