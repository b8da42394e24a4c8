import type { ArrayLayout } from '../../../data/array-layout.ts';
import { html } from '../../../markup/html.ts';
import { counted } from '../../../markup/quantities.ts';
import { formatValue, withUnit } from '../../../previews/format-value.ts';
import { fill, find } from '../../../search/browser/dom.ts';
import type { Exploration } from '../exploration.ts';
import type { Job } from '../job.ts';
import { navigateByKeys } from '../navigation.ts';
import { Chart, CHART_MARKUP } from '../plots/chart.ts';
import type { Cut } from './cuts.ts';

/** The most elements of a plot: where they lie together in the file, and where each costs a read. */
const MOST = { together: 100_000, apart: 1000 };
const TOGETHER_BYTES = 16_000_000;

/** A small plot of a cut through the array. */
export class Probe {
  private readonly figure = document.createElement('figure');
  private readonly layout: ArrayLayout;
  private readonly chart: Chart;
  private readonly job: Job;

  constructor(holder: HTMLElement, name: string, layout: ArrayLayout, about: Exploration) {
    const { figure } = this;
    fill(figure, html`${CHART_MARKUP}<figcaption><span></span> <b></b></figcaption>`);
    figure.className = name;
    holder.append(figure);
    this.layout = layout;
    this.job = about.newJob();
    this.chart = new Chart(find(figure, '.chart'), about.signal);
    navigateByKeys(find(figure, '.chart'), this.chart);
  }

  show(cut: Cut): void {
    const { scalar, elementBytes } = this.layout;
    const [elementAt = () => 0] = cut.lines;
    const span = Math.abs(elementAt(cut.length - 1) - elementAt(0)) * elementBytes;
    const step = Math.ceil(cut.length / (span < TOGETHER_BYTES ? MOST.together : MOST.apart));
    const places = Array.from({ length: Math.ceil(cut.length / step) }, (_, nth) => nth * step);
    const x = places.map(cut.xAt);
    void this.job.run(`Reading the ${this.figure.className}`, async (ask) => {
      const ys: Float64Array[] = [];
      for (const line of cut.lines) ys.push(await ask('numbers', places.map(line)));
      const yTitle = withUnit(scalar.type.kind === 'complex' ? 'Magnitude' : 'Value', scalar.unit);
      this.figure.classList.toggle('in-colour', ys.length > 1);
      this.chart.show({
        xTitle: cut.x.name,
        xIsTime: cut.x.isTime,
        yTitle,
        joined: true,
        lines: ys.map((y) => ({ x, y })),
      });
      const sampled = step > 1 ? `, from one in ${counted(step, 'element')}` : '';
      find(this.figure, 'figcaption span').textContent = `${cut.words}${sampled}.`;
      const pointed = find(this.figure, 'b');
      pointed.textContent = '';
      this.chart.onPoint = (near) => {
        const [at, value] = near ? [x[near.index], ys[near.line]?.[near.index]] : [];
        pointed.textContent =
          at === undefined ? '' : `${cut.x.text(at)}: ${formatValue(value ?? null, scalar)}`;
      };
    });
  }
}
