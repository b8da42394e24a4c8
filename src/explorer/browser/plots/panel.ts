import { saveFile } from '../../../client/save-file.ts';
import { html } from '../../../markup/html.ts';
import { seriesForm } from '../../../previews/arrays/form.ts';
import { trend } from '../../../previews/behaviour.ts';
import { fill, find } from '../../../search/browser/dom.ts';
import {
  COORDINATE,
  ROW_NUMBER,
  type Interval,
  type PlotRequest,
  type Series,
} from '../../protocol.ts';
import { hasNumbers } from '../../sheet.ts';
import { choice, control, ZOOM_BUTTONS } from '../controls.ts';
import type { Exploration } from '../exploration.ts';
import type { Ask, Job } from '../job.ts';
import { navigateByKeys } from '../navigation.ts';
import { Chart, CHART_MARKUP } from './chart.ts';
import { ColumnChoices } from './choices.ts';
import type { Line } from './drawing.ts';
import { axisTitle, isThinned, plotCoverage, quantityOf, valueWords } from './words.ts';

/** A view must rest this long before its points are read again. */
const REST = 200;
const HINT = 'Drag a box to zoom, and double-click to see all.';

const MARKUP = html`<div class="tools columns"></div>
  <div class="tools">
    ${choice('Draw', 'style', { lines: 'Lines', points: 'Points' })}
    <label><input name="log" type="checkbox"> Log Y</label>
    ${ZOOM_BUTTONS}
    <button name="save">Save rows in view as CSV</button>
  </div>
  ${CHART_MARKUP}
  <p class="readout" tabindex="0">${HINT}</p>
  <p class="coverage" role="status"></p>`;

const runsOneWay = ({ x }: Series): boolean => x.length < 3 || trend([...x]).ordered;

/** With a margin, so that a line runs out of the view instead of stopping short of its edge. */
function widened([least, most]: Interval): Interval {
  return [least - (most - least) / 4, most + (most - least) / 4];
}

class PlotPanel {
  private readonly panel: HTMLElement;
  private readonly exploration: Exploration;
  private readonly chart: Chart;
  private readonly choices: ColumnChoices;
  private readonly plotting: Job;
  private readonly refining: Job;
  /** The columns on show, their points from all rows, and those read for the present view. */
  private request: PlotRequest = { x: ROW_NUMBER, ys: [] };
  private whole: Series[] = [];
  private shown: Series[] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(panel: HTMLElement, exploration: Exploration) {
    const { sheet, newJob, signal } = exploration;
    fill(panel, MARKUP);
    this.panel = panel;
    this.exploration = exploration;
    this.plotting = newJob();
    this.refining = newJob();
    this.chart = new Chart(find(panel, '.chart'), signal);
    this.choices = new ColumnChoices(find(panel, '.columns'), sheet);
    navigateByKeys(find(panel, '.chart'), this.chart, panel);
    this.choices.onChange = () => this.plot();
    this.chart.onMove = () => this.refineSoon();
    this.chart.onPoint = (near) => {
      find(panel, '.readout').textContent = near ? this.pointWords(near.line, near.index) : HINT;
    };
    control(panel, 'style').onchange = () => this.draw();
    control(panel, 'log').onchange = () => this.draw();
    const saving = newJob();
    control(panel, 'save').onclick = () => this.save(saving);
  }

  start(): void {
    void this.plotting.run('Choosing columns', async (ask) => {
      this.choices.show(await this.firstRequest(ask));
      this.plot();
    });
  }

  private async firstRequest(ask: Ask): Promise<PlotRequest> {
    const { array, rowAxes, columns } = this.exploration.sheet;
    if (!array) return ask('firstPlot', undefined);
    const [axis, another] = rowAxes;
    if (axis && !another)
      this.choices.coordinates = await ask('axisValues', array.axes.indexOf(axis));
    const length = seriesForm(array)?.components?.elements === columns ? columns : 1;
    const ys = Array.from({ length }, (_, column) => column);
    return { x: this.choices.coordinates ? COORDINATE : ROW_NUMBER, ys };
  }

  private get isJoined(): boolean {
    return control(this.panel, 'style').value === 'lines';
  }

  private plot(): void {
    const { request } = this.choices;
    this.refining.stop();
    void this.plotting.run('Reading every row for the plot', async (ask) => {
      this.whole = await ask('plot', request);
      if (request.x !== this.request.x || this.request.ys.length === 0) {
        control(this.panel, 'style').value = this.whole.every(runsOneWay) ? 'lines' : 'points';
      }
      this.request = request;
      this.draw();
    });
  }

  private draw(): void {
    const { sheet } = this.exploration;
    const x = quantityOf(sheet, this.request.x, this.request.coordinates);
    const ys = this.request.ys.map((y) => quantityOf(sheet, y));
    const yIsTime = ys.every(({ isTime }) => isTime);
    this.refining.stop();
    this.chart.show({
      xTitle: axisTitle([x]),
      yTitle: axisTitle(ys),
      xIsTime: x.isTime,
      yIsTime,
      logarithmic: control(this.panel, 'log').checked && !yIsTime,
      joined: this.isJoined,
      lines: this.use(this.whole),
    });
  }

  private use(series: Series[]): Line[] {
    this.shown = series;
    const logarithmic = control(this.panel, 'log').checked;
    find(this.panel, '.coverage').textContent = plotCoverage(this.whole, series, logarithmic);
    return series;
  }

  /** Points that were thinned out are read again for a closer view. */
  private refineSoon(): void {
    const { chart, whole } = this;
    clearTimeout(this.timer);
    this.refining.stop();
    if (!isThinned(whole)) return;
    if (chart.isWhole) return chart.showLines(this.use(whole));
    const xWithin = widened(chart.view.x);
    const request = { ...this.request, xWithin, yWithin: this.isJoined ? undefined : chart.view.y };
    this.timer = setTimeout(() => {
      if (this.whole !== whole) return;
      void this.refining.run('Reading the rows in view', async (ask) => {
        chart.showLines(this.use(await ask('plot', request)));
      });
    }, REST);
  }

  private pointWords(line: number, index: number): string {
    const { sheet } = this.exploration;
    const { x, ys, coordinates } = this.request;
    const series = this.shown[line];
    const parts = [
      `${sheet.rowTitle} ${sheet.rowName(series?.rows[index] ?? 0)}`,
      x !== ROW_NUMBER && valueWords(quantityOf(sheet, x, coordinates), series?.x[index]),
      valueWords(quantityOf(sheet, ys[line] ?? 0), series?.y[index]),
    ];
    return parts.filter(Boolean).join(' · ');
  }

  private save(job: Job): void {
    const request = { ...this.request, xWithin: this.chart.view.x, yWithin: this.chart.view.y };
    void job.run('Saving the rows in view', async (ask) => {
      saveFile(`${this.exploration.stem}-plotted.csv`, [await ask('plotCsv', request)], 'text/csv');
    });
  }
}

/** Any columns against each other, from every row. */
export function startPlot(panel: HTMLElement, exploration: Exploration): void {
  if (exploration.sheet.layout.fields.some(hasNumbers)) new PlotPanel(panel, exploration).start();
  else fill(panel, html`<p class="notice">No column holds numbers or times.</p>`);
}
