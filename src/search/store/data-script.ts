/** The function that every data script calls. Scripts, unlike `fetch`, load from `file://`. */
export const DATA_CALLBACK = 'pds4Data';

export function toDataScript(bytes: Uint8Array): string {
  return `${DATA_CALLBACK}("${Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64')}")\n`;
}

/** Reads a data script without running it. */
export function fromDataScript(script: string): Uint8Array<ArrayBuffer> {
  return Buffer.from(script.slice(script.indexOf('"') + 1, script.lastIndexOf('"')), 'base64');
}
