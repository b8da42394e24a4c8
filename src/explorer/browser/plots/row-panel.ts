import type { Field } from '../../../data/fields.ts';
import { html, type Content } from '../../../markup/html.ts';
import { formatCount } from '../../../markup/quantities.ts';
import { MOST_COMPONENTS } from '../../../previews/arrays/form.ts';
import { withUnit } from '../../../previews/format-value.ts';
import { fill, find } from '../../../search/browser/dom.ts';
import { hasNumbers, type Sheet } from '../../sheet.ts';
import { control, positionBox, positionIn, ZOOM_BUTTONS } from '../controls.ts';
import type { Exploration } from '../exploration.ts';
import { navigateByKeys } from '../navigation.ts';
import { Chart, CHART_MARKUP } from './chart.ts';
import { plainQuantity, quantityOf, valueWords, type Quantity } from './words.ts';

/** A field with so many repetitions holds a spectrum or a histogram, and not a vector. */
export const isRun = (field: Field): boolean => field.count > MOST_COMPONENTS && hasNumbers(field);

function fieldQuantity(sheet: Sheet, field: Field | undefined): Quantity {
  if (!field) return plainQuantity('Repetition');
  return { ...quantityOf(sheet, sheet.indexOf({ field, nth: 0 })), name: field.name };
}

/** The repetitions of a field in one row, such as a spectrum, against their number or another field. */
export function startRowPlot(panel: HTMLElement, exploration: Exploration): void {
  const { sheet, rows, newJob, signal } = exploration;
  const { fields } = sheet.layout;
  const options = (offers: (field: Field) => boolean): Content =>
    fields.map(
      (field, index) => offers(field) && html`<option value="${index}">${field.name}</option>`,
    );
  fill(
    panel,
    html`<div class="tools">
        ${positionBox('Row', 'plotted-row', rows)}
        <label>X <select name="x"></select></label>
        <label>Y <select name="y">${options(isRun)}</select></label>
        <label><input name="log" type="checkbox"> Log Y</label>
        ${ZOOM_BUTTONS}
      </div>
      ${CHART_MARKUP}
      <p class="readout" tabindex="0"></p>
      <p class="coverage" role="status"></p>`,
  );
  const chart = new Chart(find(panel, '.chart'), signal);
  navigateByKeys(find(panel, '.chart'), chart, panel);
  const [xList, yList] = [control(panel, 'x'), control(panel, 'y')];
  const job = newJob();

  const offerXs = (): void => {
    const y = fields[Number(yList.value)];
    const isAlike = (field: Field): boolean =>
      field !== y && field.count === y?.count && hasNumbers(field);
    fill(xList, [html`<option value="-1">Repetition</option>`, options(isAlike)]);
  };
  const plot = (): void => {
    const row = positionIn(control(panel, 'plotted-row'));
    const request = { row, xField: Number(xList.value), yField: Number(yList.value) };
    const x = fieldQuantity(sheet, fields[request.xField]);
    const y = fieldQuantity(sheet, fields[request.yField]);
    void job.run(`Reading row ${formatCount(row + 1)}`, async (ask) => {
      const series = await ask('rowPlot', request);
      chart.show({
        xTitle: withUnit(x.name, x.unit),
        yTitle: withUnit(y.name, y.unit),
        xIsTime: x.isTime,
        logarithmic: control(panel, 'log').checked,
        joined: true,
        lines: [series],
      });
      const drawn = `${formatCount(series.x.length)} of ${formatCount(series.found + series.lacking)}`;
      find(panel, '.coverage').textContent =
        `Row ${formatCount(row + 1)}: ${drawn} values are drawn.`;
      chart.onPoint = (near) => {
        const words = near && [
          valueWords(x, series.x[near.index]),
          valueWords(y, series.y[near.index]),
        ];
        find(panel, '.readout').textContent = words?.join(' · ') ?? '';
      };
    });
  };
  find(panel, '.tools').onchange = ({ target }) => {
    if (target === yList) offerXs();
    plot();
  };
  offerXs();
  plot();
}
