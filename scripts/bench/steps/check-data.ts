import { appendFileSync, mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { label } from '../archive/markup.ts';
import { BUNDLE, INVENTED } from '../archive/mission.ts';
import { CLI, measure, median } from '../measure.ts';
import { log, size, type Row } from '../report.ts';
import type { Workspace } from '../workspace.ts';

const TABLES = 4;
const RECORDS = 1_000_000;
const BLOCK = 10_000;
const TYPES = ['ASCII_Date_Time_YMD_UTC', 'ASCII_Integer', 'ASCII_Real', 'ASCII_Real'];

const field = (type: string, index: number): string => `
    <Field_Delimited>
     <name>column_${index + 1}</name>
     <data_type>${type}</data_type>
    </Field_Delimited>`;

function record(row: number): string {
  const time = new Date(Date.UTC(2031, 0, 1) + 1000 * row).toISOString();
  return `${time},${row},${Math.sin(row).toFixed(6)},${(row / 7).toExponential(5)}\r\n`;
}

/** Writes one product, and gives the size of its table. */
function writeTable(directory: string, name: string): number {
  const path = join(directory, `${name}.csv`);
  for (let first = 0; first < RECORDS; first += BLOCK) {
    appendFileSync(path, Array.from({ length: BLOCK }, (_, row) => record(first + row)).join(''));
  }
  const body = `
 <File_Area_Observational>
  <File><file_name>${name}.csv</file_name></File>
  <Table_Delimited>
   <offset unit="byte">0</offset>
   <records>${RECORDS}</records>
   <record_delimiter>Carriage-Return Line-Feed</record_delimiter>
   <field_delimiter>Comma</field_delimiter>
   <Record_Delimited>${TYPES.map(field).join('')}
   </Record_Delimited>
  </Table_Delimited>
 </File_Area_Observational>`;
  const about = { lid: `${BUNDLE}:data_raw:${name}`, title: 'A long table', note: INVENTED };
  writeFileSync(join(directory, `${name}.xml`), label('Observational', about, body));
  return statSync(path).size;
}

/** How fast `check --data` reads sound delimited tables, and in how much memory. */
export default async function checkData(workspace: Workspace): Promise<Row[]> {
  const archive = join(workspace.directory, 'bench-check-data');
  rmSync(archive, { recursive: true, force: true });
  mkdirSync(archive, { recursive: true });
  try {
    let bytes = 0;
    for (let table = 0; table < TABLES; table++) bytes += writeTable(archive, `table_${table}`);
    log(`Checking ${size(bytes)} of tables`);
    const result = await median(3, 'seconds', () => measure(CLI, ['check', archive, '--data']));
    const name = `check --data, ${TABLES} tables of ${size(bytes / TABLES)}`;
    return [{ ...result, name, notes: [`${size(bytes / result.seconds)} a second`] }];
  } finally {
    rmSync(archive, { recursive: true, force: true });
  }
}
