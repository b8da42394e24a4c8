/** What a hit shows of a product. */
export interface Row {
  lid: string;
  vid: string;
  title: string;
  className: string;
  /** From the site's root, as is the thumbnail. */
  page: string;
  start: string;
  stop: string;
  /** The titles of its bundle and collection. */
  place: string[];
  thumbnail: string;
  /** Which archive directory holds it. */
  root: number;
  /** From that directory, as are the files. */
  label: string;
  /** Only those that are present. */
  files: string[];
  /** The words lifted out of its passages, if those are shared. */
  numbers: string;
  /** Of the label and the files, in bytes. Format 1 does not have it. */
  size: number | undefined;
}

/** A row is stored as a list, in this order. New fields go at the end. */
const FIELDS = [
  'lid',
  'vid',
  'title',
  'className',
  'page',
  'start',
  'stop',
  'place',
  'thumbnail',
  'root',
  'label',
  'files',
  'numbers',
  'size',
] as const;

type ValuesOf<Fields> = { [At in keyof Fields]: Row[Fields[At] & keyof Row] };
export type StoredRow = ValuesOf<typeof FIELDS>;

export const toStoredRow = (row: Row): StoredRow =>
  FIELDS.map((field) => row[field]) as unknown as StoredRow;

export function fromStoredRow(stored: StoredRow): Row {
  const row: Partial<Record<keyof Row, unknown>> = {};
  FIELDS.forEach((field, at) => (row[field] = stored[at]));
  return row as Row;
}
