import type { Field } from '../../data/fields.ts';
import { html } from '../../markup/html.ts';
import { fill, find } from '../../search/browser/dom.ts';
import { lastAtMost } from '../bisect.ts';

import type { Sheet } from '../sheet.ts';
import { positionIn } from './controls.ts';

interface Options {
  offers?: (field: Field) => boolean;
  /** Choices that are not columns, by their negative numbers. */
  others?: Map<number, string>;
}

/** A list of fields, and a box for the repetition, since one field may have thousands. */
export class ColumnChooser {
  onChange = (): void => {};
  private readonly sheet: Sheet;
  private readonly list: HTMLSelectElement;
  private readonly box: HTMLInputElement;

  constructor(holder: HTMLElement, title: string, sheet: Sheet, options: Options = {}) {
    const { offers = () => true, others = [] } = options;
    const items = [
      [...others].map(([value, text]) => html`<option value="${value}">${text}</option>`),
      sheet.layout.fields.map(
        (field, index) =>
          offers(field) && html`<option value="${index}">${field.name || 'Unnamed'}</option>`,
      ),
    ];
    const box = html`<input type="number" min="1" value="1" aria-label="Repetition of ${title}">`;
    fill(holder, html`<label>${title} <select>${items}</select></label> ${box}`);
    this.sheet = sheet;
    this.list = find(holder, 'select');
    this.box = find(holder, 'input');
    holder.onchange = () => {
      this.fitBox();
      this.onChange();
    };
    this.fitBox();
  }

  get column(): number {
    const first = this.sheet.firstColumns[Number(this.list.value)];
    return first === undefined ? Number(this.list.value) : first + positionIn(this.box);
  }

  set column(column: number) {
    const { firstColumns } = this.sheet;
    const field = column < 0 ? column : lastAtMost(firstColumns, column);
    this.list.value = String(field);
    this.box.valueAsNumber = column - (firstColumns[field] ?? column) + 1;
    this.fitBox();
  }

  private fitBox(): void {
    const count = this.sheet.layout.fields[Number(this.list.value)]?.count ?? 1;
    this.box.max = String(count);
    this.box.hidden = count === 1;
    this.box.valueAsNumber = positionIn(this.box) + 1;
  }
}
