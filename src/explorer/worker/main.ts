import type { FromWorker, Method, ToWorker } from '../protocol.ts';
import { startSession } from './session.ts';

const PROGRESS_INTERVAL = 100;

const session = startSession();
const running = new Map<number, AbortController>();
const send = (message: FromWorker): void => postMessage(message);

async function run(id: number, method: Method, input: unknown): Promise<void> {
  const controller = new AbortController();
  running.set(id, controller);
  let reported = performance.now();
  const progress = (share: number): void => {
    if (performance.now() - reported < PROGRESS_INTERVAL) return;
    reported = performance.now();
    send({ id, progress: share });
  };
  try {
    const task = { signal: controller.signal, progress };
    send({ id, output: await session[method](input as never, task) });
  } catch (error) {
    send({ id, error: (error as Error).message });
  } finally {
    running.delete(id);
  }
}

addEventListener('message', ({ data }: MessageEvent<ToWorker>) => {
  if ('cancel' in data) running.get(data.id)?.abort();
  else void run(data.id, data.method, data.input);
});
