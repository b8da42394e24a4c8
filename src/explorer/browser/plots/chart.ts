import uPlot from 'uplot';
import { html } from '../../../markup/html.ts';
import type { Interval } from '../../protocol.ts';
import { onRestyle, themeColour } from '../controls.ts';
import { navigateByPointer, spotOf, type Navigable, type Spot } from '../navigation.ts';
import {
  drawLine,
  isUsable,
  placer,
  valueAt,
  wholeView,
  type Drawing,
  type View,
} from './drawing.ts';
import { ticksOf, type AxisKind, type Tick } from './ticks.ts';

/** In pixels: the width of a digit on an axis, the least box that zooms, and a pointer's reach. */
const DIGIT = 7;
const LEAST_BOX = 6;
const REACH = 40;
const TICK_DISTANCE = { x: 130, y: 55 };

const UNIT: Interval = [0, 1];

export const CHART_MARKUP = html`<div class="chart" tabindex="0" role="application" aria-label="Plot. Plus and minus zoom, arrows pan, and 0 shows all."></div>`;

/**
 * A plot that zooms. uPlot lays out the axes and gives the dragged box, on scales from 0 to 1. Its
 * own lines need one x that ascends, and its own ticks fail above 1e17, so both are made here.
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
    const { width, height } = this.area;
    const xAt = (pixel: number): number => valueAt(this.view.x, pixel / width);
    const yAt = (pixel: number): number =>
      valueAt(this.view.y, 1 - pixel / height, this.drawing?.logarithmic);
    const x: Interval = [xAt(left), xAt(right)];
    const y: Interval = [yAt(bottom), yAt(top)];
    this.moveTo({ x: isUsable(x) ? x : this.view.x, y: isUsable(y) ? y : this.view.y });
  }

  private moveTo(view: View): void {
    this.view = view;
    this.isWhole = view === this.whole;
    // The second argument has the ticks worked out again.
    this.plot?.redraw(false, true);
    this.onMove();
  }

  private axis(side: 'x' | 'y', title: string, kind: AxisKind): uPlot.Axis {
    const { holder } = this;
    const [text, border] = [themeColour(holder, 'muted'), themeColour(holder, 'border')];
    const length = side === 'x' ? holder.clientWidth : holder.clientHeight;
    const ticks = (): Tick[] => ticksOf(kind, this.view[side], length / TICK_DISTANCE[side]);
    const share = ({ value }: Tick): number =>
      placer(this.view[side], 0, 1, kind === 'logarithmic')(value);
    return {
      label: kind === 'time' ? `${title} (UTC)` : title,
      labelSize: 20,
      stroke: text,
      grid: { stroke: border, width: 1 },
      ticks: { stroke: border, width: 1, size: 5 },
      space: 1,
      splits: () => ticks().map(share),
      values: () => ticks().map(({ label }) => label),
    };
  }

  private rebuild(): void {
    const { holder, drawing } = this;
    if (!drawing || holder.clientWidth === 0) return;
    const { xIsTime, yIsTime, logarithmic } = drawing;
    const yKind = yIsTime ? 'time' : logarithmic ? 'logarithmic' : 'linear';
    const longest = (labels: string[] | null): number =>
      Math.max(
        2,
        ...(labels ?? []).flatMap((label) => label.split('\n').map((part) => part.length)),
      );
    const options: uPlot.Options = {
      width: holder.clientWidth,
      height: holder.clientHeight,
      padding: [10, 24, 0, 0],

      legend: { show: false },
      cursor: {
        points: { show: false },
        drag: { x: true, y: true, uni: 30, setScale: false },
        bind: { dblclick: () => null },
      },
      scales: { x: { time: false, range: UNIT }, y: { range: UNIT } },
      series: [{}, { paths: () => null, points: { show: false } }],
      axes: [
        { ...this.axis('x', drawing.xTitle, xIsTime ? 'time' : 'linear'), size: xIsTime ? 42 : 28 },
        {
          ...this.axis('y', drawing.yTitle, yKind),
          size: (_, labels) => longest(labels) * DIGIT + 16,
        },
      ],
      hooks: { draw: [(plot) => this.draw(plot)], setSelect: [(plot) => this.zoomToBox(plot)] },
    };
    this.plot?.destroy();
    this.plot = new uPlot(options, [UNIT, UNIT], holder);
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
