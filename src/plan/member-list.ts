import { tellingAttributes, type Telling } from '../attributes/telling.ts';
import { evenSample } from '../attributes/variety.ts';
import { descriptionOf } from '../catalogue/description.ts';
import type { Product } from '../catalogue/model.ts';
import { shorten } from '../markup/quantities.ts';
import { listing } from './lists.ts';
import type { Listing } from './paged-list.ts';
import type { Planner } from './planner.ts';
import { productRow } from './product-lists.ts';
import type { Column, ProductRow } from './rows.ts';

const DESCRIPTION_LENGTH = 90;
const MOST_COLUMNS = 3;
const PRODUCTS_SAMPLED = 60;
/** The characters of all the values in a row that fit beside its name and time. */
const ROOM_FOR_VALUES = 36;

interface FilledColumn extends Column {
  cells: Map<Product, string>;
}

/** Where titles are codes, or all the same, the descriptions may say what each product is. */
function tellingDescriptions(products: Product[]): Map<Product, string> {
  const titles = new Set(products.map(({ title }) => title));
  if (titles.size > 1 && [...titles].some((title) => title.includes(' '))) return new Map();
  const described = new Map(
    products.map((product) => [product, shorten(descriptionOf(product), DESCRIPTION_LENGTH)]),
  );
  return new Set(described.values()).size > 1 ? described : new Map();
}

function fillColumn(
  { catalogue }: Planner,
  products: Product[],
  { attribute, entries, name }: Telling,
): FilledColumn {
  const values = products.flatMap((product) => {
    const [value] = catalogue.attributes.valuesOf(product, attribute.number, entries);
    return value ? { product, ...value } : [];
  });
  const units = new Set(values.map(({ unit }) => unit));
  const unit = units.size === 1 ? (values[0]?.unit ?? '') : '';
  const cells = new Map(
    values.map((one) => [one.product, unit ? one.text : `${one.text} ${one.unit}`.trim()]),
  );
  return { name, term: attribute.steps.at(-1)?.name ?? name, entries, unit, cells };
}

/** The attributes that best tell these products apart, as far as they fit. */
function chooseColumns(planner: Planner, products: Product[]): Telling[] {
  const columns: Telling[] = [];
  let room = ROOM_FOR_VALUES;
  for (const telling of tellingAttributes(planner.catalogue.attributes, products)) {
    if (columns.length === MOST_COLUMNS) break;
    if (telling.distinct < 2) continue;
    const column = fillColumn(planner, products, telling);
    const width = Math.max(...[...column.cells.values()].map(({ length }) => length));
    if (columns.length > 0 && width > room) continue;
    columns.push(telling);
    room -= width;
  }
  return columns;
}

/** The members of a collection or folder. Its columns are those that tell them apart. */
export function memberList<Item>(
  planner: Planner,
  items: readonly Item[],
  productOf: (item: Item) => Product | undefined,
  toRow: (item: Item) => ProductRow,
): Listing {
  const productsOf = (some: readonly Item[]): Product[] =>
    some.flatMap((item) => productOf(item) ?? []);
  let chosen: Telling[] | undefined;
  return listing(items, (shown) => {
    const products = productsOf(shown);
    chosen ??= chooseColumns(planner, productsOf(evenSample(items, PRODUCTS_SAMPLED)));
    const descriptions = tellingDescriptions(products);
    const columns = chosen.map((telling) => fillColumn(planner, products, telling));
    const rows = shown.map((item): ProductRow => {
      const product = productOf(item);
      if (!product) return toRow(item);
      const values = columns.map(({ cells }) => cells.get(product) ?? '');
      return { ...toRow(item), description: descriptions.get(product) ?? '', values };
    });
    return {
      layout: 'products',
      rows,
      columns: columns.map(({ name, term, entries, unit }) => ({ name, term, entries, unit })),
    };
  });
}

export const tellingList = (planner: Planner, products: readonly Product[]): Listing =>
  memberList(
    planner,
    products,
    (product) => product,
    (product) => productRow(planner, product),
  );
