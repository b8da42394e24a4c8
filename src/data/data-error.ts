/** A data object whose description cannot be followed, or whose bytes do not fit it. */
export class DataError extends Error {
  /** The line of the label that describes what failed. */
  readonly line: number;

  constructor(message: string, line: number) {
    super(message);
    this.name = 'DataError';
    this.line = line;
  }
}

/** A table of text whose offset is inside a line. */
export class OffsetError extends DataError {}
