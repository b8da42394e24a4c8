// Prints a label's first table as CSV: table-to-csv <label>
import { readLabel, type Value } from 'pds4-catalogue';

function csvCell(value: Value): string {
  // A special constant, such as "missing", is null.
  if (value === null) return '';
  const text = typeof value === 'object' ? `${value.real} ${value.imaginary}` : String(value);
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

const table = readLabel(process.argv[2] ?? '').table();

// A field in a group has several values in each row, and each gets a column.
const headings = table.fields.flatMap(({ name, unit, shape }) => {
  const count = shape.reduce((product, repetitions) => product * repetitions, 1);
  const names = Array.from({ length: count }, (_, i) => (count > 1 ? `${name} ${i + 1}` : name));
  return names.map((heading) => (unit ? `${heading} (${unit})` : heading));
});

console.log(headings.map(csvCell).join(','));
for (const row of table.rows()) console.log(row.flat().map(csvCell).join(','));
