import { html } from '../../../markup/html.ts';

import { fill, find } from '../../../search/browser/dom.ts';
import { COORDINATE, ROW_NUMBER, type AxisValues, type PlotRequest } from '../../protocol.ts';
import { hasNumbers, type Sheet } from '../../sheet.ts';
import { ColumnChooser } from '../column-chooser.ts';
import { control } from '../controls.ts';

/** The style sheet has a colour for each. */
const MOST_SERIES = 6;

/** The lists that choose one column for x and several for y. They are the legend too. */
export class ColumnChoices {
  onChange = (): void => {};
  private readonly holder: HTMLElement;
  private readonly sheet: Sheet;
  /** What the rows of an array stand for, where that is known. */
  coordinates: AxisValues | undefined;
  private x: ColumnChooser | undefined;
  private ys: ColumnChooser[] = [];

  constructor(holder: HTMLElement, sheet: Sheet) {
    this.holder = holder;
    this.sheet = sheet;
  }

  get request(): PlotRequest {
    const x = this.x?.column ?? ROW_NUMBER;
    const coordinates = x === COORDINATE ? this.coordinates : undefined;
    return { x, ys: this.ys.map(({ column }) => column), coordinates };
  }

  show({ x, ys }: PlotRequest): void {
    const { holder, sheet } = this;
    const remove = html`<button name="remove" aria-label="Remove this line">×</button>`;
    fill(holder, [
      html`<span class="x"></span>`,
      ys
        .slice(0, MOST_SERIES)
        .map(
          (_, at) =>
            html`<span class="y series-${at}"><span></span>${ys.length > 1 && remove}</span>`,
        ),
      html`<button name="add" ${ys.length >= MOST_SERIES && html`hidden`}>Add a line</button>`,
    ]);
    const others = new Map([[ROW_NUMBER, `${sheet.rowTitle} number`]]);
    if (this.coordinates) others.set(COORDINATE, this.coordinates.title);
    const chooser = (place: HTMLElement, title: string, column: number): ColumnChooser => {
      const options = title === 'X' ? { offers: hasNumbers, others } : { offers: hasNumbers };
      const made = new ColumnChooser(place, title, sheet, options);
      made.column = column;
      made.onChange = () => this.onChange();
      return made;
    };
    this.x = chooser(find(holder, '.x'), 'X', x);
    this.ys = ys.slice(0, MOST_SERIES).map((y, at) => {
      const place = find(holder, `.series-${at}`);
      place.querySelector('button')?.addEventListener('click', () => {
        this.change(this.request.ys.filter((_, other) => other !== at));
      });
      return chooser(find(place, 'span'), at === 0 ? 'Y' : `Y${at + 1}`, y);
    });
    control(holder, 'add').onclick = () => this.change([...this.request.ys, this.nextColumn()]);
  }

  /** The first column with numbers after the last that is chosen. */
  private nextColumn(): number {
    const last = this.request.ys.at(-1) ?? 0;
    const { layout, firstColumns } = this.sheet;
    const { field, nth } = this.sheet.column(last);
    if (nth + 1 < field.count) return last + 1;
    const isLater = (index: number): boolean => (firstColumns[index] ?? 0) > last;
    return (
      firstColumns[layout.fields.findIndex((one, at) => isLater(at) && hasNumbers(one))] ?? last
    );
  }

  private change(ys: number[]): void {
    this.show({ x: this.request.x, ys });
    find(this.holder, `.series-${ys.length - 1} select`).focus();
    this.onChange();
  }
}
