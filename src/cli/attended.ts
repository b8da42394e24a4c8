import {
  FINDING_LABELS,
  READING_LABELS,
  type Progress,
  type RunOptions,
} from '../settings/options.ts';
import { largerHeapFor, limitHeapGrowth, restartWithHeap, tuneEngine } from './heap.ts';
import { ProgressDisplay } from './progress.ts';

export const INTERRUPTED = 130;

/** Shows progress, and turns the first Ctrl-C into a clean stop. A second ends the process. */
export async function attended<Result>(
  work: (options: Pick<RunOptions, 'signal' | 'onProgress'>) => Promise<Result>,
  beforeRestart?: () => Promise<void>,
): Promise<Result | undefined> {
  const display = new ProgressDisplay();
  const controller = new AbortController();
  const stop = (): void =>
    controller.signal.aborted ? process.exit(INTERRUPTED) : controller.abort();
  process.on('SIGINT', stop).on('SIGTERM', stop);
  let isSized = false;
  let heap: number | undefined;
  const onProgress = (progress: Progress): void => {
    display.show(progress);
    if (progress.stage === FINDING_LABELS) tuneEngine(progress.done);
    if (isSized || progress.stage !== READING_LABELS) return;
    isSized = true;
    limitHeapGrowth(progress.total);
    heap = largerHeapFor(progress.total);
    if (heap) controller.abort();
  };
  try {
    return await work({ signal: controller.signal, onProgress });
  } catch (error) {
    if (heap) {
      await beforeRestart?.();
      process.exit(await restartWithHeap(heap));
    }
    if (controller.signal.aborted) return undefined;
    throw error;
  } finally {
    process.off('SIGINT', stop).off('SIGTERM', stop);
    display.clear();
  }
}
