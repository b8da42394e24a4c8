import { operandFor } from '../../../attributes/condition.ts';
import type { Measure } from '../../../attributes/info.ts';
import { magnitudeOf } from '../../../attributes/measures.ts';
import { isNumber } from '../../../attributes/numbers.ts';
import { html } from '../../../markup/html.ts';
import { counted } from '../../../markup/quantities.ts';
import { formatTime } from '../../../pds4/times.ts';
import { readBound } from '../../conditions/bounds.ts';
import type { Cells } from '../../engine/searcher.ts';
import type { QueryFilter } from '../../filters/query-filters.ts';
import { histogramOf, type Histogram } from '../../filters/tally.ts';
import { copyOfTemplate, fill, find } from '../dom.ts';
import { onDrag, roundedFor } from '../drag.ts';
import type { FilterBox, SetConditions } from './filter-box.ts';

const DAY = 86_400_000;
const SIDES = ['low', 'high'] as const;
type Side = (typeof SIDES)[number];

/** One end of a range: its sign, and its value as typed, which is empty for an open end. */
interface End {
  operator: string;
  typed: string;
}

function endsOf({ clauses }: QueryFilter): Record<Side, End> {
  const ends = { low: { operator: '>=', typed: '' }, high: { operator: '<=', typed: '' } };
  for (const [condition, ...alternatives] of clauses) {
    if (!condition?.operator || condition.isAny || alternatives.length > 0) continue;
    const { operator, value, range } = condition;
    if (operator === '=') {
      ends.low = { operator: '>=', typed: range?.low ?? value };
      ends.high = { operator: '<=', typed: range?.high ?? value };
    } else ends[operator.startsWith('>') ? 'low' : 'high'] = { operator, typed: value };
  }
  return ends;
}

/** A histogram of numbers or times, with a range to drag or to type. */
export class RangeFilter implements FilterBox {
  private readonly fieldset: HTMLElement;
  private readonly name: string;
  private readonly measure: Measure;
  private readonly set: SetConditions;
  private readonly chart: HTMLElement;
  private histogram: Histogram | undefined;
  /** What each field held when the query last agreed with it. */
  private readonly agreed = { low: '', high: '' };

  constructor(fieldset: HTMLElement, name: string, measure: Measure, set: SetConditions) {
    fieldset.append(copyOfTemplate('#range-filter'));
    this.fieldset = fieldset;
    this.name = name;
    this.measure = measure;
    this.set = set;
    this.chart = find(fieldset, '.histogram');
    fieldset.addEventListener('change', () => this.commit());
    onDrag(this.chart, (from, to, stage) => {
      if (stage === 'moving') this.draw(Math.min(from.x, to.x), Math.max(from.x, to.x));
      else if (stage === 'done') this.choose(Math.min(from.x, to.x), Math.max(from.x, to.x));
      else this.drawTyped();
    });
  }

  show(filter: QueryFilter, cells: Cells): void {
    this.histogram = histogramOf(cells, this.measure);
    const ends = endsOf(filter);
    for (const side of SIDES) {
      const field = this.field(side);
      const extreme = this.histogram?.[side === 'low' ? 'min' : 'max'] ?? '';
      const isBeingTyped = field === document.activeElement && field.value !== this.agreed[side];
      if (!isBeingTyped) field.value = ends[side].typed;
      // The sign of an open end may have been chosen ahead of its value.
      if (ends[side].typed) this.sign(side).value = ends[side].operator;
      this.agreed[side] = ends[side].typed;
      field.placeholder = extreme;
      find(this.fieldset, `.histogram-ends [data-side="${side}"]`).textContent = extreme;
    }
    this.drawTyped();
  }

  private field(side: Side): HTMLInputElement {
    return find(this.fieldset, `input[data-side="${side}"]`);
  }

  private sign(side: Side): HTMLSelectElement {
    return find(this.fieldset, `select[data-side="${side}"]`);
  }

  private commit(): void {
    const { name, measure } = this;
    const ends = SIDES.flatMap((side) => {
      const typed = this.field(side).value.trim();
      this.agreed[side] = this.field(side).value;
      const bound = readBound(typed, measure.kind);
      const quantity =
        bound?.type === 'number'
          ? { text: bound.text, unit: bound.unit || measure.unit }
          : { text: typed.replace(/(?<=\d) (?=\d\d:)/, 'T'), unit: '' };
      return typed ? { operator: this.sign(side).value, operand: operandFor(quantity) } : [];
    });
    const [low, high] = ends;
    const isRange = ends.every(
      ({ operator, operand }) => operator.endsWith('=') && !operand.includes('"'),
    );
    if (low && high && isRange) this.set(`${name}=${low.operand}..${high.operand}`);
    else this.set(ends.map((end) => name + end.operator + end.operand).join(' ') || `${name}=*`);
  }

  /** Takes a dragged part of the chart as the range, open where it reaches an end. A click takes a bar. */
  private choose(from: number, to: number): void {
    if (!this.histogram) return;
    const { low, high, min, bins, isWhole } = this.histogram;
    const bar = Math.min(bins.length - 1, Math.floor(from * bins.length));
    const shares = to - from < 0.01 ? [bar / bins.length, (bar + 1) / bins.length] : [from, to];
    const written = (share: number, side: Side): string => {
      if (low === high) return min;
      if (share <= 0 || share >= 1) return '';
      const at = low + share * (high - low);
      if (this.measure.kind === 'time')
        return formatTime(at).slice(0, high - low > 200 * DAY ? 10 : 19);
      if (isWhole) return String(side === 'low' ? Math.ceil(at) : Math.floor(at));
      return String(roundedFor(at, high - low));
    };
    const texts = SIDES.map((side, i) => written(shares[i] ?? 0, side));
    // A narrow drag between two whole numbers takes both.
    if (texts.every(isNumber) && Number(texts[0]) > Number(texts[1])) texts.reverse();
    SIDES.forEach((side, i) => {
      this.field(side).value = texts[i] ?? '';
      this.sign(side).selectedIndex = 0;
    });
    this.commit();
  }

  private drawTyped(): void {
    const { low = 0, high = 0 } = this.histogram ?? {};
    const shareOf = (side: Side): number => {
      const bound = readBound(this.field(side).value, this.measure.kind);
      let at = bound?.type === 'number' ? magnitudeOf(bound, this.measure) : NaN;
      if (bound?.type === 'time') at = side === 'low' ? bound.period.from : bound.period.to;
      const share = (at - low) / (high - low);
      return Number.isNaN(share) ? Number(side === 'high') : Math.min(1, Math.max(0, share));
    };
    this.draw(shareOf('low'), shareOf('high'));
  }

  private draw(from: number, to: number): void {
    const { bins = [], min, max } = this.histogram ?? {};
    const tallest = Math.max(1, ...bins);
    const width = 100 / bins.length;
    const bars = bins.map((count, i) => {
      // Square roots keep a few products visible beside thousands.
      const height = count && Math.max(4, 100 * Math.sqrt(count / tallest));
      const isChosen = (i + 1) / bins.length >= from && i / bins.length <= to;
      const place = html`x="${i * width}" y="${100 - height}" width="${width * 0.88}" height="${height}"`;
      return html`<rect class="${isChosen ? 'chosen' : 'other'}" ${place}><title>${counted(count, 'product')}</title></rect>`;
    });
    const isPart = from > 0 || to < 1;
    const range =
      isPart &&
      html`<rect class="range" x="${from * 100}" y="0" width="${Math.max(0.5, (to - from) * 100)}" height="100"/>`;
    this.chart.ariaLabel = min
      ? `Histogram of products, ${min} to ${max}`
      : 'No values among these hits';
    fill(
      this.chart,
      html`<svg viewBox="0 0 100 100" preserveAspectRatio="none">${range}${bars}</svg>`,
    );
  }
}
