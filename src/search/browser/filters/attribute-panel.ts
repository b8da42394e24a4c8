import { measureOf } from '../../../attributes/info.ts';
import { textKey } from '../../../attributes/names.ts';
import type { Cells, Searcher } from '../../engine/searcher.ts';
import type { SearchState } from '../../engine/state.ts';
import {
  filtersIn,
  hasConditions,
  replaceFilter,
  type QueryFilter,
} from '../../filters/query-filters.ts';
import { QueryError } from '../../keywords/query.ts';
import { copyOfTemplate, find } from '../dom.ts';
import type { PageControl } from '../page-control.ts';
import type { FilterBox } from './filter-box.ts';
import { plainLabel } from './labels.ts';
import { RangeFilter } from './range-filter.ts';
import { ValueFilter } from './value-filter.ts';

/** The values that a filter can choose from: those of the hits that there would be without it. */
async function cellsFor(
  searcher: Searcher,
  state: SearchState,
  filter: QueryFilter,
): Promise<Cells> {
  try {
    const q = replaceFilter(state.q, filter, '');
    const { products } = await searcher.search({ ...state, q, sort: 'relevance' });
    return await searcher.cells(filter.name, products);
  } catch (error) {
    // The page already shows what is wrong with the rest of the query.
    if (error instanceof QueryError) return { products: [], values: [] };
    throw error;
  }
}

/** A box for each attribute that the query tests. The query itself holds what they say. */
export class AttributePanel {
  private readonly element: HTMLElement;
  private readonly page: PageControl;
  private readonly boxes = new Map<string, { fieldset: HTMLElement; box: FilterBox }>();

  constructor(element: HTMLElement, page: PageControl) {
    this.element = element;
    this.page = page;
  }

  showBusy(): void {
    this.element.ariaBusy = 'true';
  }

  async show(state: SearchState, isCurrent: () => boolean): Promise<void> {
    const loaded = hasConditions(state.q) && isCurrent() ? await this.load(state) : [];
    if (!isCurrent()) return;
    const keys = loaded.map(({ filter }) => textKey(filter.name));
    for (const [key, { fieldset }] of this.boxes) {
      if (keys.includes(key)) continue;
      fieldset.remove();
      this.boxes.delete(key);
    }
    for (const { filter, cells } of loaded) this.boxFor(filter).show(filter, cells);
    this.element.ariaBusy = null;
  }

  /** Adds a filter, shows its attribute with the hits, and moves the focus to it. */
  async add(name: string, conditions: string): Promise<void> {
    const { columns } = this.page.state;
    await this.set(name, conditions, { columns: [...new Set([...columns, name])] });
    this.boxes
      .get(textKey(name))
      ?.fieldset.querySelector<HTMLElement>('input:not([hidden])')
      ?.focus();
  }

  private async load(state: SearchState): Promise<{ filter: QueryFilter; cells: Cells }[]> {
    const searcher = await this.page.searcher();
    const filters = filtersIn(state.q, await searcher.attributes());
    return Promise.all(
      filters.map(async (filter) => ({ filter, cells: await cellsFor(searcher, state, filter) })),
    );
  }

  private async set(name: string, text: string, more: Partial<SearchState> = {}): Promise<void> {
    const list = await (await this.page.searcher()).attributes();
    const query = this.page.state.q;
    const filter = filtersIn(query, list).find((own) => textKey(own.name) === textKey(name));
    const q = filter ? replaceFilter(query, filter, text) : `${query.trim()} ${text}`.trim();
    await this.page.go({ q, ...more });
  }

  private boxFor({ name, attributes }: QueryFilter): FilterBox {
    const known = this.boxes.get(textKey(name));
    if (known) return known.box;
    const measure = measureOf(attributes);
    const fieldset = copyOfTemplate('#attribute-filter');
    const label = plainLabel(name) + (measure.unit && ` (${measure.unit})`);
    fieldset.dataset.attribute = name;
    Object.assign(find(fieldset, 'legend'), {
      textContent: label,
      title: attributes[0]?.definition,
    });
    const remove = find(fieldset, '.search-remove');
    remove.ariaLabel = `Remove the filter ${label}`;
    remove.addEventListener('click', () => {
      const columns = this.page.state.columns.filter((column) => column !== name);
      find(document, '#add-filter').focus();
      void this.set(name, '', { columns });
    });
    const Box = measure.kind === 'text' ? ValueFilter : RangeFilter;
    const box = new Box(fieldset, name, measure, (text) => void this.set(name, text));
    this.element.append(fieldset);
    this.boxes.set(textKey(name), { fieldset, box });
    return box;
  }
}
