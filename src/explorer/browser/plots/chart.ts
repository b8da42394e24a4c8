import uPlot from 'uplot';
import { html } from '../../../markup/html.ts';
import type { Interval } from '../../protocol.ts';
import { onRestyle, themeColour } from '../controls.ts';
import { navigateByPointer, spotOf, type Navigable, type Spot } from '../navigation.ts';
import { drawLine, isUsable, placer, wholeView, type Drawing, type View } from './drawing.ts';
import { numberTicks, timeTicks } from './ticks.ts';

/** In pixels: the width of a digit on an axis, the least box that zooms, and a pointer's reach. */
const DIGIT = 7;
const LEAST_BOX = 6;
const REACH = 40;

export const CHART_MARKUP = html`<div class="chart" tabindex="0" role="application" aria-label="Plot. Plus and minus zoom, arrows pan, and 0 shows all."></div>`;

/**
 * A plot that zooms. uPlot gives the axes and the dragged box. The lines are drawn here, because
 * uPlot's own need one x that ascends, and any two columns may be plotted.
 */
export class Chart implements Navigable {
  view: View = { x: [0, 1], y: [0, 1] };
  isWhole = true;
  onMove = (): void => {};
  /** Gets the line and the point that the pointer is near. */
  onPoint: (near: { line: number; index: number } | undefined) => void = () => {};
  private readonly holder: HTMLElement;
  private drawing: Drawing | undefined;
  private whole = this.view;
  private plot: uPlot | undefined;

  constructor(holder: HTMLElement, signal: AbortSignal) {
    this.holder = holder;
    onRestyle(holder, signal, () => this.rebuild());
    signal.addEventListener('abort', () => this.plot?.destroy());
  }

  show(drawing: Drawing): void {
    this.drawing = drawing;
    this.whole = wholeView(drawing);
    this.view = this.whole;
    this.isWhole = true;
    this.rebuild();
  }

  /** Puts other points in the same view. */
  showLines(lines: Drawing['lines']): void {
    if (this.drawing) this.drawing = { ...this.drawing, lines };
    this.plot?.redraw();
  }

  zoom(factor: number, x: number, y: number): void {
    const { width, height } = this.area;
    const around = (middle: number, size: number): Interval => [
      middle - middle / factor,
      middle + (size - middle) / factor,
    ];
    this.showPixels(around(x, width), around(y, height));
  }

  pan(across: number, down: number): void {
    const { width, height } = this.area;
    this.showPixels([-across, width - across], [-down, height - down]);
  }

  fit(): void {
    this.moveTo(this.whole);
  }

  private get area(): { width: number; height: number } {
    return { width: this.plot?.over.clientWidth ?? 1, height: this.plot?.over.clientHeight ?? 1 };
  }

  private showPixels([left, right]: Interval, [top, bottom]: Interval): void {
    const { plot } = this;
    if (!plot) return;
    const x: Interval = [plot.posToVal(left, 'x'), plot.posToVal(right, 'x')];
    const y: Interval = [plot.posToVal(bottom, 'y'), plot.posToVal(top, 'y')];
    this.moveTo({ x: isUsable(x) ? x : this.view.x, y: isUsable(y) ? y : this.view.y });
  }

  private moveTo(view: View): void {
    this.view = view;
    this.isWhole = view === this.whole;
    this.plot?.setData([view.x, view.y]);
    this.onMove();
  }

  private axis(title: string, isTime: boolean | undefined): uPlot.Axis {
    const [text, border] = [themeColour(this.holder, 'muted'), themeColour(this.holder, 'border')];
    return {
      label: isTime ? `${title} (UTC)` : title,
      labelSize: 20,
      stroke: text,
      grid: { stroke: border, width: 1 },
      ticks: { stroke: border, width: 1, size: 5 },
      values: (_plot, ticks, _axis, _space, step) =>
        isTime ? timeTicks(ticks, step) : numberTicks(ticks),
    };
  }

  private rebuild(): void {
    const { holder, drawing } = this;
    if (!drawing || holder.clientWidth === 0) return;
    const { xIsTime = false, yIsTime = false } = drawing;
    const longest = (labels: string[] | null): number =>
      Math.max(
        2,
        ...(labels ?? []).flatMap((label) => label.split('\n').map((part) => part.length)),
      );
    const options: uPlot.Options = {
      width: holder.clientWidth,
      height: holder.clientHeight,
      padding: [10, 24, 0, 0],
      ms: 1,
      tzDate: (time) => uPlot.tzDate(new Date(time), 'Etc/UTC'),
      legend: { show: false },
      cursor: {
        points: { show: false },
        drag: { x: true, y: true, uni: 30, setScale: false },
        bind: { dblclick: () => null },
      },
      scales: {
        x: { time: xIsTime, range: () => this.view.x },
        y: { time: yIsTime, distr: drawing.logarithmic ? 3 : 1, range: () => this.view.y },
      },
      series: [{}, { paths: () => null, points: { show: false } }],
      axes: [
        { ...this.axis(drawing.xTitle, xIsTime), space: 95, size: xIsTime ? 42 : 28 },
        {
          ...this.axis(drawing.yTitle, yIsTime),
          size: (_, labels) => longest(labels) * DIGIT + 16,
        },
      ],
      hooks: { draw: [(plot) => this.draw(plot)], setSelect: [(plot) => this.zoomToBox(plot)] },
    };
    this.plot?.destroy();
    this.plot = new uPlot(options, [this.view.x, this.view.y], holder);
    const { over } = this.plot;
    navigateByPointer(over, this, ({ pointerType }) => pointerType !== 'mouse');
    over.ondblclick = () => this.fit();
    over.onpointermove = (event) => this.pointAt(spotOf(over, event));
    over.onpointerdown = over.onpointermove;
  }

  private zoomToBox(plot: uPlot): void {
    const { left, top, width, height } = plot.select;
    plot.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
    if (Math.min(width, height) >= LEAST_BOX) {
      this.showPixels([left, left + width], [top, top + height]);
    }
  }

  private draw({ ctx: context, bbox: { left, top, width, height } }: uPlot): void {
    const { drawing, view } = this;
    if (!drawing) return;
    const x = placer(view.x, left, left + width);
    const y = placer(view.y, top + height, top, drawing.logarithmic);
    context.save();
    context.beginPath();
    context.rect(left, top, width, height);
    context.clip();
    context.lineWidth = devicePixelRatio;
    context.lineJoin = 'bevel';
    drawing.lines.forEach((line, index) => {
      context.strokeStyle = themeColour(this.holder, `series-${index}`);
      context.fillStyle = context.strokeStyle;
      const dot = (line.x.length > 2000 ? 2 : 4) * devicePixelRatio;
      drawLine(context, line, { x, y }, { joined: drawing.joined, dot });
    });
    context.restore();
  }

  private pointAt(spot: Spot): void {
    const { width, height } = this.area;
    const across = placer(this.view.x, 0, width);
    const down = placer(this.view.y, height, 0, this.drawing?.logarithmic);
    let near: { line: number; index: number } | undefined;
    let least = REACH ** 2;
    this.drawing?.lines.forEach(({ x, y }, line) => {
      for (let index = 0; index < x.length; index++) {
        const squared =
          (across(x[index] ?? NaN) - spot.x) ** 2 + (down(y[index] ?? NaN) - spot.y) ** 2;
        if (!(squared < least)) continue;
        least = squared;
        near = { line, index };
      }
    });
    this.onPoint(near);
  }
}
