import { readLines } from './lines.ts';

export interface InventoryRow {
  line: number;
  /** `undefined` where the row does not say. */
  primary: boolean | undefined;
  /** Empty where the row holds no identifier. */
  ref: string;
}

const CLEAN_ROW = /^[PS],urn:[^\s,;|"]+$/;

/** Reads a row as the standard writes it, or as a spreadsheet or an editor leaves it. */
export function parseInventoryRow(text: string, line: number): InventoryRow | undefined {
  if (CLEAN_ROW.test(text)) return { line, primary: text[0] === 'P', ref: text.slice(2) };
  const cells = text
    // eslint-disable-next-line no-control-regex -- padding, and the end-of-file mark of DOS
    .replace(/["“”\0\x1a\u200b\ufeff]/g, '')
    .replace(/^\s*([a-z]+)\s+(?=urn:)/i, '$1,')
    .split(/[,;|\t]/)
    .map((cell) => cell.trim().replace(/^'(.*)'$/, '$1'))
    .filter(Boolean);
  if (cells.length === 0 || cells[0]?.startsWith('#')) return undefined;
  const status = cells.find((cell) => /^(p|s|primary|secondary)$/i.test(cell));
  // A malformed identifier still names its member.
  const ref =
    cells.find((cell) => /^urn:/i.test(cell)) ??
    (status && cells.find((cell) => cell.includes(':'))) ??
    '';
  return { line, primary: status === undefined ? undefined : /^p/i.test(status), ref };
}

/** Streams the rows of a collection's inventory. Headings above the first member are skipped. */
export async function readInventory(
  path: string,
  onRow: (row: InventoryRow) => void,
): Promise<void> {
  let first: InventoryRow | undefined;
  let pastHeadings = false;
  await readLines(path, (text, line) => {
    const row = parseInventoryRow(text, line);
    if (!row) return;
    first ??= row;
    pastHeadings ||= row.ref !== '' || row.primary !== undefined;
    if (pastHeadings) onRow(row);
  });
  // With no member below it, that was no heading: the file is something else.
  if (first && !pastHeadings) onRow(first);
}
