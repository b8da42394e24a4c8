/** Where the quoted value that opens at `open` closes, or -1 if the quote is just a character. */
function closingQuote(line: string, open: number, delimiter: string): number {
  for (let at = line.indexOf('"', open + 1); at !== -1; at = line.indexOf('"', at + 2)) {
    if (line[at + 1] === '"') continue;
    let after = at + 1;
    while (line[after] === ' ') after++;
    if (after === line.length || line[after] === delimiter) return at;
  }
  return -1;
}

/**
 * Splits a record. Quotes that do not enclose a whole value are kept as characters.
 * `enclosed` collects the columns whose values they do enclose.
 */
export function splitRecord(line: string, delimiter: string, enclosed?: Set<number>): string[] {
  if (!line.includes('"')) return line.split(delimiter);
  const values: string[] = [];
  let closable = true;
  for (let from = 0; from <= line.length;) {
    while (line[from] === ' ') from++;
    const quoted: boolean = closable && line[from] === '"';
    const close: number = quoted ? closingQuote(line, from, delimiter) : -1;
    // Searching the rest of the line again for each later quote would take quadratic time.
    if (quoted && close === -1) closable = false;
    const found = line.indexOf(delimiter, Math.max(from, close));
    const end = found === -1 ? line.length : found;
    if (close !== -1) enclosed?.add(values.length);
    values.push(
      close === -1 ? line.slice(from, end) : line.slice(from + 1, close).replaceAll('""', '"'),
    );
    from = end + 1;
  }
  return values;
}
