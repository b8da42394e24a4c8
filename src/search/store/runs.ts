/** Whole numbers from 0, in which a negative one repeats the number before it that many times. */
export type Runs = number[];

export class RunWriter {
  readonly runs: Runs = [];
  private previous = -1;

  add(number: number): void {
    const last = this.runs.length - 1;
    const repeats = this.runs[last] ?? 0;
    if (number !== this.previous) this.runs.push(number);
    else if (repeats < 0) this.runs[last] = repeats - 1;
    else this.runs.push(-1);
    this.previous = number;
  }
}

export function fromRuns(runs: Runs): Uint32Array {
  let length = 0;
  for (const number of runs) length += number < 0 ? -number : 1;
  const numbers = new Uint32Array(length);
  let at = 0;
  for (const number of runs) {
    if (number < 0) numbers.fill(numbers[at - 1] ?? 0, at, at - number);
    else numbers[at] = number;
    at += number < 0 ? -number : 1;
  }
  return numbers;
}

/** A list of texts: the distinct ones, and for each item 0 if it is new, else its position + 1. */
export interface CodedTexts {
  texts: string[];
  codes: Runs;
}

export class TextCoder {
  readonly texts: string[] = [];
  private readonly codes = new RunWriter();
  private readonly known = new Map<string, number>();
  private last = 0;

  /** Gives the position of the text among the distinct ones. */
  add(text: string): number {
    const known = text === this.texts[this.last] ? this.last : this.known.get(text);
    this.codes.add(known === undefined ? 0 : known + 1);
    this.last = known ?? this.texts.length;
    if (known === undefined) {
      this.known.set(text, this.last);
      this.texts.push(text);
    }
    return this.last;
  }

  coded(): CodedTexts {
    return { texts: this.texts, codes: this.codes.runs };
  }
}

/** For each item, the position of its text. */
export function positionsOf({ codes }: CodedTexts): Uint32Array {
  const positions = fromRuns(codes);
  let distinct = 0;
  for (let i = 0; i < positions.length; i++) {
    const code = positions[i] ?? 0;
    positions[i] = code === 0 ? distinct++ : code - 1;
  }
  return positions;
}
