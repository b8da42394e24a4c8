import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FINDING_CODES } from '../../src/findings/finding.ts';
import { XML_LIMITS } from '../../src/pds4/xml-limits.ts';

const manual = readFileSync(new URL('../../docs/findings.md', import.meta.url), 'utf8');

test('the manual lists every code once, with its severity', () => {
  const rows = [...manual.matchAll(/^\| `([a-z-]+)` +\| (error|warning|note) /gm)];
  expect(rows.map(([, code, severity]) => `${code} ${severity}`).sort()).toEqual(
    Object.entries(FINDING_CODES)
      .map(([code, [severity]]) => `${code} ${severity}`)
      .sort(),
  );
});

test('the manual states the limits', () => {
  const cells = [...manual.split('## Limits')[1].matchAll(/\| ([\d,]+) +\|$/gm)];
  expect(cells.map(([, cell]) => Number(cell.replaceAll(',', '')))).toEqual(
    Object.values(XML_LIMITS),
  );
});
