import { onNewRun } from './per-run.ts';
import { causeOf } from './user-error.ts';

// Many readers carry on without a file that fails them. On a network disk the failure may pass, so
// each is noted here as well: the stage that is running reports it, and caches nothing.

export interface FailedRead {
  /** The file's name, without its directory. */
  name: string;
  cause: string;
}

/** A library user's reads are never collected, so only so many are kept. */
const MOST_KEPT = 20;
const failures = new Map<string, FailedRead>();
onNewRun(() => failures.clear());

export function noteFailedRead(path: string, cause: string): void {
  if (failures.size < MOST_KEPT) failures.set(path, { name: path.replace(/.*[\\/]/s, ''), cause });
}

/** Runs a read of the file at `path`. An error of the system is noted, and still thrown. */
export function watchedRead<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall) noteFailedRead(path, causeOf(error));
    throw error;
  }
}

/** The reads that have failed in this thread since the last call. */
export function takeFailedReads(): FailedRead[] {
  const taken = [...failures.values()];
  failures.clear();
  return taken;
}
