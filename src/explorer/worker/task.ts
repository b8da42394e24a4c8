/** One request to the worker, while it runs. */
export interface Task {
  signal: AbortSignal;
  /** Reports the share of the work that is done, from 0 to 1. */
  progress(share: number): void;
}

/** The nth of several equal parts of a task. */
export function partOf(task: Task, nth: number, parts: number): Task {
  return { signal: task.signal, progress: (share) => task.progress((nth + share) / parts) };
}
