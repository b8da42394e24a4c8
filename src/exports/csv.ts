/** Lets Excel see that a file is UTF-8. pandas skips it. */
export const CSV_START = '\ufeff';

function cell(content: string | number): string {
  const text = String(content);
  // A spreadsheet would run these as formulas; the apostrophe keeps them text.
  const inert =
    /^\s*[=+\-@]|^[\t\r]/.test(text) && !/^[+-]?[\d.]+(e[+-]?\d+)?$/i.test(text)
      ? `'${text}`
      : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function csvRow(cells: readonly (string | number)[]): string {
  return `${cells.map(cell).join(',')}\r\n`;
}
