import { createReadStream } from 'node:fs';
import { utf16Kind } from './encoding.ts';

const LONGEST_LINE = 100_000;

/** Streams a text file in UTF-8 or UTF-16, with any line ends. Overlong lines are cut. */
export async function readLines(
  path: string,
  onLine: (text: string, line: number) => void,
): Promise<void> {
  let decoder: TextDecoder | undefined;
  let unfinished = '';
  let afterReturn = false;
  let line = 0;
  for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
    decoder ??= new TextDecoder(utf16Kind(chunk) ?? 'utf-8');
    const text = decoder.decode(chunk, { stream: true });
    // A chunk may end between the two halves of a line end.
    const fresh = afterReturn && text.startsWith('\n') ? text.slice(1) : text;
    afterReturn = text.endsWith('\r');
    const lines = (unfinished + fresh).split(/\r\n?|\n/);
    unfinished = (lines.pop() ?? '').slice(0, LONGEST_LINE);
    for (const whole of lines) onLine(whole, ++line);
  }
  if (unfinished) onLine(unfinished, line + 1);
}
