import { operandFor } from '../../../attributes/condition.ts';
import type { Measure } from '../../../attributes/info.ts';
import { textKey } from '../../../attributes/names.ts';
import { formatCount, shorten } from '../../../markup/quantities.ts';
import type { Cells } from '../../engine/searcher.ts';
import type { QueryFilter } from '../../filters/query-filters.ts';
import { countValues } from '../../filters/tally.ts';
import { choice, copyOfTemplate, fillKeepingFocus, find } from '../dom.ts';
import type { FilterBox, SetConditions } from './filter-box.ts';

const VALUES_SHOWN = 100;
/** From this many values on, a box finds one. */
const LONG_LIST = 12;
const LONGEST_VALUE = 120;

interface Listed {
  text: string;
  /** As a condition writes it. */
  operand: string;
  count: number;
}

/** The values of a text attribute, with their counts. Ticked ones are alternatives. */
export class ValueFilter implements FilterBox {
  private readonly measure: Measure;
  private readonly list: HTMLElement;
  private readonly finder: HTMLInputElement;
  private readonly rest: HTMLElement;
  private values: Listed[] = [];
  private ticked = new Set<string>();
  private leading = new Set<string>();

  constructor(fieldset: HTMLElement, name: string, measure: Measure, set: SetConditions) {
    fieldset.append(copyOfTemplate('#value-filter'));
    this.measure = measure;
    this.list = find(fieldset, '.search-values');
    this.finder = find(fieldset, '[type="text"]');
    this.rest = find(fieldset, '.muted');
    this.finder.addEventListener('input', () => this.draw());
    this.list.addEventListener('change', ({ target }) => {
      const { value, checked } = target as HTMLInputElement;
      if (checked) this.ticked.add(value);
      else this.ticked.delete(value);
      set([...this.ticked].map((operand) => `${name}=${operand}`).join(' OR ') || `${name}=*`);
    });
  }

  show({ clauses }: QueryFilter, cells: Cells): void {
    this.values = countValues(cells, this.measure).map(({ value, count }) => ({
      text: `${value.text} ${value.unit}`.trim(),
      operand: operandFor(value),
      count,
    }));
    this.ticked = new Set();
    for (const { operator, value, isAny, range } of clauses.flat()) {
      if (operator !== '=' || isAny || range || !value) continue;
      const wanted = textKey(value);
      const operand = operandFor({ text: value, unit: '' });
      const listed = this.values.find(
        (one) => one.operand === operand || one.text.toLowerCase() === wanted,
      );
      if (!listed) this.values.push({ text: value, operand, count: 0 });
      this.ticked.add(listed?.operand ?? operand);
    }
    // Ticked values come into view, but nothing moves while the reader is choosing.
    if (!this.list.matches(':focus-within')) this.leading = new Set(this.ticked);
    const leads = ({ operand }: Listed): number => Number(this.leading.has(operand));
    this.values.sort((a, b) => leads(b) - leads(a));
    this.finder.hidden = this.values.length < LONG_LIST && !this.finder.value;
    this.draw();
  }

  private draw(): void {
    const wanted = textKey(this.finder.value);
    const fitting = this.values.filter(
      ({ text, operand }) => this.ticked.has(operand) || text.toLowerCase().includes(wanted),
    );
    const shown = fitting.filter(({ operand }, i) => i < VALUES_SHOWN || this.ticked.has(operand));
    const boxes = shown.map(({ text, operand, count }) => {
      const label = shorten(text, LONGEST_VALUE);
      return choice('', { value: operand, label, count, chosen: this.ticked.has(operand) });
    });
    fillKeepingFocus(this.list, boxes);
    const more = fitting.length - shown.length;
    this.rest.textContent = more > 0 ? `${formatCount(more)} more: type to find one.` : '';
    if (shown.length === 0) this.rest.textContent = 'No such value among these hits.';
  }
}
