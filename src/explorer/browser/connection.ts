import type { FromWorker, Input, Method, Output, ToWorker } from '../protocol.ts';

/** The worker's whole script, put here when the product is compiled. */
declare const EXPLORER_WORKER: string;

interface Call {
  resolve(output: never): void;
  reject(error: unknown): void;
  progress(share: number): void;
}

/** The worker that reads one data file. */
export class Connection {
  private readonly address: string;
  private readonly worker: Worker;
  private readonly calls = new Map<number, Call>();
  private lastId = 0;
  private failure: Error | undefined;

  constructor() {
    // A page on a disk may start a worker from a blob, but not from a file.
    this.address = URL.createObjectURL(new Blob([EXPLORER_WORKER], { type: 'text/javascript' }));
    this.worker = new Worker(this.address);
    this.worker.onmessage = ({ data }: MessageEvent<FromWorker>) => this.receive(data);
    this.worker.onerror = () => {
      this.failure = new Error(
        "The explorer's worker cannot run. The host's content security policy must allow blob: workers.",
      );
      for (const call of this.calls.values()) call.reject(this.failure);
    };
  }

  call<Name extends Method>(
    method: Name,
    input: Input<Name>,
    signal: AbortSignal,
    progress: (share: number) => void,
  ): Promise<Output<Name>> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      if (this.failure) throw this.failure;
      const id = ++this.lastId;
      this.calls.set(id, { resolve, reject, progress });
      signal.addEventListener('abort', () => {
        if (this.calls.delete(id)) this.send({ id, cancel: true });
        reject(signal.reason);
      });
      this.send({ id, method, input });
    });
  }

  close(): void {
    this.worker.terminate();
    URL.revokeObjectURL(this.address);
  }

  private send(message: ToWorker): void {
    this.worker.postMessage(message);
  }

  private receive(message: FromWorker): void {
    const call = this.calls.get(message.id);
    if ('progress' in message) return call?.progress(message.progress);
    this.calls.delete(message.id);
    if ('error' in message) call?.reject(new Error(message.error));
    else call?.resolve(message.output as never);
  }
}
