import { startSession } from '../../src/explorer/worker/session.ts';
import { labelFiles } from '../../src/pds4/label-files.ts';
import { parseXml } from '../../src/pds4/xml.ts';
import { labelText } from '../data/products.ts';

export const TASK = { signal: new AbortController().signal, progress() {} };

/** The worker's side of the explorer, in this process, on some bytes or on an address. */
export async function opened(description, data, mostDownloaded = Infinity) {
  const label = parseXml(labelText(description));
  const [{ objects }] = labelFiles(label);
  const session = startSession();
  const ask = (method, input, task = TASK) => session[method](input, task);
  const file = data instanceof URL ? data.href : new Blob([data]);
  const outcome = await ask('open', {
    described: { label, objects, object: objects[0] },
    file,
    mostDownloaded,
  });
  const cells = (firstRow, rows, more = {}, task = TASK) =>
    ask('cells', { firstRow, rows, firstColumn: 0, columns: 100, ...more }, task);
  const texts = async (...block) =>
    (await cells(...block)).rows.map(
      (row) => row.fault ?? row.cells.map(({ text }) => text).join('|'),
    );
  return { ask, outcome, cells, texts };
}

export const countTo = (length, make = (index) => index) =>
  Array.from({ length }, (_, index) => make(index));

export const lines = (rows) => rows.map((row) => `${row}\r\n`).join('');
