import { parentPort, workerData } from 'node:worker_threads';
import { failureOf, type Failure } from './failure.ts';
import { jpeg2000 } from './jpeg2000.ts';
import { pdfFirstPage, pdfText } from './pdf.ts';

// The entry of the thread in which decoders run. See run-decoder.ts for the side that calls it.

const decoders = { pdfText, pdfFirstPage, jpeg2000 };

export type Decoders = typeof decoders;
export type Reply = { result: unknown } | { outOfMemory: true } | Failure;

const WASM_PAGE_BYTES = 65_536;
let outOfMemory = false;

/** Node's limits for a thread leave out WebAssembly's memory, which is where decoders keep all. */
function limitMemory(mostBytes: number): void {
  const { grow } = WebAssembly.Memory.prototype;
  WebAssembly.Memory.prototype.grow = function (pages: number): number {
    // A decoder that is refused asks again for less, so only its last request counts.
    outOfMemory = this.buffer.byteLength + pages * WASM_PAGE_BYTES > mostBytes;
    if (outOfMemory) throw new RangeError('The decoder has reached its limit of memory');
    return grow.call(this, pages);
  };
}

async function answer(name: keyof Decoders, input: never): Promise<Reply> {
  const reply = await decoders[name](input).then((result) => ({ result }), failureOf);
  // A decoder may carry on without the memory, and leave out what did not fit.
  return outOfMemory ? { outOfMemory } : reply;
}

limitMemory((workerData as { mostBytes: number }).mostBytes);
// The decoders print their progress and their complaints, which mean nothing to a user.
console.log = console.warn = console.error = (): void => undefined;
parentPort?.on('message', async ({ name, input }: { name: keyof Decoders; input: never }) => {
  parentPort?.postMessage(await answer(name, input));
});
