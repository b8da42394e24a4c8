/** Far above real labels: the largest known is 1.2 MB, 17,000 elements and 11 levels deep. */
export const XML_LIMITS = {
  bytes: 64_000_000,
  elements: 1_000_000,
  depth: 200,
  /** On one element. */
  attributes: 1000,
  /** Characters that entities declared in the file may add, in all. */
  entityCharacters: 1_000_000,
  entityDepth: 16,
};

/** XML that is malformed, or past a limit. */
export class XmlError extends Error {
  readonly line: number;
  readonly overLimit: boolean;

  constructor(message: string, line: number, overLimit = false) {
    super(message);
    this.name = 'XmlError';
    this.line = line;
    this.overLimit = overLimit;
  }
}
