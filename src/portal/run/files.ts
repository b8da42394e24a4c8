import { randomUUID } from 'node:crypto';
import { closeSync, fsyncSync, openSync, readFileSync, renameSync, writeFileSync } from 'node:fs';

/** Another process, on any machine, sees the old file or the whole of the new one. */
export function writeWhole(path: string, produce: (write: (text: string) => void) => void): void {
  const draft = `${path}.${randomUUID()}.draft`;
  const descriptor = openSync(draft, 'wx');
  try {
    produce((text) => writeFileSync(descriptor, text));
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
  renameSync(draft, path);
}

export function writeRecord<Record>(path: string, record: Record): void {
  writeWhole(path, (write) => write(`${JSON.stringify(record)}\n`));
}

/** `undefined` if it is absent or damaged. A disk that cannot be read is an error. */
export function readRecord<Record>(path: string): Record | undefined {
  try {
    return JSON.parse(readFileSync(path, 'utf8')) as Record;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (error instanceof SyntaxError || code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    throw error;
  }
}
