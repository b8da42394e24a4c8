import type { FindingCode } from '../../findings/finding.ts';
import { formatCount } from '../../markup/quantities.ts';

/** A finding that has yet to be given its label. */
export interface Problem {
  code: FindingCode;
  /** Of the label. */
  line: number | undefined;
  message: string;
}

export interface ValueFault {
  code: FindingCode;
  /** The rest of a sentence about the value, with advice. */
  problem: string;
}

const LISTED = 5;

/** The faults in one data file: the first few of each kind in words, and the rest as a count. */
export class Faults {
  private readonly fileName: string;
  private readonly listed: Problem[] = [];
  private readonly kinds = new Map<FindingCode, { count: number; line: number }>();

  constructor(fileName: string) {
    this.fileName = fileName;
  }

  /** `describe` is called only for the faults that are listed, since there may be billions. */
  add(code: FindingCode, line: number, describe: () => string): void {
    const kind = this.kinds.get(code) ?? { count: 0, line };
    if (kind.count === 0) this.kinds.set(code, kind);
    kind.count++;
    if (kind.count > LISTED) return;
    kind.line = line;
    this.listed.push({ code, line, message: `In "${this.fileName}", ${describe()}` });
  }

  has(code: FindingCode): boolean {
    return this.kinds.has(code);
  }

  problems(): Problem[] {
    const problems = [...this.listed];
    for (const [code, { count, line }] of this.kinds) {
      if (count <= LISTED) continue;
      const message = `There are more faults of this kind in "${this.fileName}": ${formatCount(count - LISTED)} besides the ${LISTED} that are listed.`;
      problems.push({ code, line, message });
    }
    return problems;
  }
}

/** The start of a value, for a message. */
export const quoted = (text: string): string =>
  `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;

export const GUESSED =
  'is not UTF-8, so it is read as Windows-1252. Check its letters, and save the file as UTF-8.';

export const guessedText = (fileName: string, place: string): string =>
  `In "${fileName}", ${place} ${GUESSED}`;
