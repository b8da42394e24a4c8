import { commonestUnit, type AttributeInfo } from '../../../attributes/info.ts';
import { isPlaceholder, kindOf, prevailingKind, type Kind } from '../../../attributes/kinds.ts';
import { compareExactly, inUnit, type Quantity } from '../../../attributes/measures.ts';
import { textKey, withEntries } from '../../../attributes/names.ts';
import { fromWritten, type Written } from '../../../attributes/packed.ts';
import { compareText } from '../../../pds4/identifiers.ts';
import { parseTime } from '../../../pds4/times.ts';
import type { ColumnWriter } from '../../store/columns.ts';

const VALUES_TRACKED = 1000;
const LONGEST_VALUE_LISTED = 200;
const ENTRIES_LISTED = 50;
/** Of texts that are nearly all different, a few show what they look like. */
const EXAMPLES_LISTED = 5;

type Facts = Omit<AttributeInfo, 'name' | 'path' | 'steps' | 'definition'>;

/** The least and the greatest of some numbers in one unit, or of some times. */
class Extremes {
  count = 0;
  private readonly kind: Kind;
  private least: { value: Quantity; at: number } | undefined;
  private greatest: { value: Quantity; at: number } | undefined;

  constructor(kind: Kind) {
    this.kind = kind;
  }

  add(value: Quantity, at: number, count: number): void {
    const { least, greatest, kind } = this;
    this.count += count;
    if (!least || (at - least.at || compareExactly(value, least.value, kind)) < 0) {
      this.least = { value, at };
    }
    if (!greatest || (at - greatest.at || compareExactly(value, greatest.value, kind)) > 0) {
      this.greatest = { value, at };
    }
  }

  get ends(): Quantity[] {
    return this.least && this.greatest ? [this.least.value, this.greatest.value] : [];
  }
}

/** What is learnt of one attribute as its columns go by. */
export class Statistics {
  private count = 0;
  private firstValue: Written | undefined;
  private varies = false;
  private readonly kinds = { number: 0, time: 0, text: 0 };
  private readonly numbers = new Map<string, Extremes>();
  private readonly times = new Extremes('time');
  private readonly values = new Map<string, { value: string; count: number }>();
  private readonly entries = new Map<string, string[]>();

  /** Gives `onText` each distinct value that is neither a number, a time nor a placeholder. */
  add(column: ColumnWriter, onText: (text: string, count: number) => void): void {
    this.count += column.productCount;
    this.firstValue ??= column.values[0];
    this.varies ||= column.values.some((value) => value !== this.firstValue);
    for (const { entries } of column.placements) {
      if (entries.length === 0 || this.entries.size >= ENTRIES_LISTED) continue;
      this.entries.set(textKey(withEntries('', entries)), [...entries]);
    }
    column.values.forEach((written, i) => {
      const count = column.counts[i] ?? 0;
      const value = fromWritten(written);
      const kind = kindOf(value.text);
      this.tally(value.text, count);
      if (kind === 'text' && isPlaceholder(value.text)) return;
      this.kinds[kind] += count;
      if (kind === 'text') onText(value.text, count);
      else if (kind === 'time') this.times.add(value, parseTime(value.text)?.from ?? 0, count);
      else this.numbersIn(value.unit).add(value, Number(value.text), count);
    });
  }

  private numbersIn(unit: string): Extremes {
    if (!this.numbers.has(unit)) this.numbers.set(unit, new Extremes('number'));
    return this.numbers.get(unit) as Extremes;
  }

  private tally(text: string, count: number): void {
    if (text.length > LONGEST_VALUE_LISTED) return;
    const key = text.toLowerCase();
    const known = this.values.get(key);
    if (known) known.count += count;
    else if (this.values.size < VALUES_TRACKED) this.values.set(key, { value: text, count });
  }

  private range(kind: Kind, unit: string): Facts['range'] {
    if (kind === 'text') return undefined;
    const all = kind === 'time' ? [this.times] : [...this.numbers.values()];
    const ends = all
      .flatMap((extremes) => extremes.ends)
      .flatMap((end) => (kind === 'time' ? end.text : (inUnit(end, unit) ?? [])))
      .sort((a, b) => compareExactly({ text: a, unit }, { text: b, unit }, kind));
    return { min: ends[0] ?? '', max: ends.at(-1) ?? '' };
  }

  facts(mostValues: number): Facts {
    const kind = prevailingKind(this.kinds);
    const units = Object.fromEntries(
      [...this.numbers].filter(([unit]) => unit).map(([unit, { count }]) => [unit, count]),
    );
    const unit = commonestUnit([units]);
    const listed = this.values.size >= VALUES_TRACKED ? EXAMPLES_LISTED : mostValues;
    const values = (kind === 'text' ? [...this.values.values()] : [])
      .sort((a, b) => b.count - a.count || compareText(a.value, b.value))
      .slice(0, listed);
    const { count, varies } = this;
    const entries = [...this.entries].sort(([a], [b]) => compareText(a, b)).map(([, one]) => one);
    return { kind, unit, units, count, range: this.range(kind, unit), values, varies, entries };
  }
}
