import { Worker } from 'node:worker_threads';
import { compiledFile } from '../compiled.ts';
import { formatBytes } from '../markup/quantities.ts';
import type { Failure } from './failure.ts';
import type { Decoders, Reply } from './thread.ts';

export interface Limits {
  seconds: number;
  bytes: number;
}

const LIMITS: Limits = { seconds: 60, bytes: 768_000_000 };
/** WebAssembly never gives memory back, so a thread that has had no work for this long is ended. */
const IDLE_MILLISECONDS = 3000;

/** A thread that starts on first use, and is ended when one file takes too long or too much. */
export class DecoderThread {
  private readonly limits: Limits;
  private worker: Worker | undefined;
  private idleTimer: NodeJS.Timeout | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(limits = LIMITS) {
    this.limits = limits;
  }

  /** Rejects only if the thread cannot run at all, which is no fault of the file. */
  run<Name extends keyof Decoders>(
    name: Name,
    input: Parameters<Decoders[Name]>[0],
  ): Promise<Awaited<ReturnType<Decoders[Name]>> | Failure> {
    const outcome = this.queue.then(() => this.runNow({ name, input }));
    this.queue = outcome.catch(() => undefined);
    return outcome as Promise<Awaited<ReturnType<Decoders[Name]>> | Failure>;
  }

  private async runNow(request: object): Promise<unknown> {
    clearTimeout(this.idleTimer);
    const reply = await this.ask(request);
    if ('result' in reply) {
      this.idleTimer = setTimeout(() => this.end(), IDLE_MILLISECONDS).unref();
      return reply.result;
    }
    // A decoder that has failed may be in any state, so the next file gets a new one.
    this.end();
    if ('failure' in reply) return reply;
    const reason = `takes more than ${formatBytes(this.limits.bytes)} of memory to decode`;
    return { failure: 'too-large', reason };
  }

  private ask(request: object): Promise<Reply> {
    this.worker ??= this.start();
    const { worker, limits } = this;
    return new Promise((resolve, reject) => {
      const finish = (reply: Reply | Error): void => {
        clearTimeout(deadline);
        worker.off('message', finish).off('error', crash).unref();
        if (reply instanceof Error) reject(reply);
        else resolve(reply);
      };
      const crash = (error: NodeJS.ErrnoException): void =>
        finish(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? { outOfMemory: true } : error);
      const reason = `takes more than ${limits.seconds} seconds to decode`;
      const deadline = setTimeout(finish, limits.seconds * 1000, { failure: 'endless', reason });
      worker.on('message', finish).on('error', crash).postMessage(request);
    });
  }

  private start(): Worker {
    const worker = new Worker(compiledFile('decoder.js'), {
      workerData: { mostBytes: this.limits.bytes },
      // A caller's flags, such as --input-type, can keep a thread from starting.
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: 256 },
    });
    worker.on('error', () => {
      if (this.worker === worker) this.worker = undefined;
    });
    return worker;
  }

  private end(): void {
    void this.worker?.terminate();
    this.worker = undefined;
  }
}

/** Each thread of a build has one of its own, and so decodes one file at a time. */
export const decoderThread = new DecoderThread();
