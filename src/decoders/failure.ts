/**
 * Why a decoder gave nothing. Only `unreadable` says nothing about the file's content: the disk
 * failed, and the next try may succeed.
 */
export type FailureKind =
  'unreadable' | 'damaged' | 'encrypted' | 'scanned' | 'unsupported' | 'too-large' | 'endless';

export interface Failure {
  failure: FailureKind;
  /** Completes a sentence that starts with the file's name, such as "is encrypted". */
  reason: string;
}

/** Thrown inside a decoder to give up with a reason. */
export class Refusal extends Error {
  readonly kind: FailureKind;

  constructor(kind: FailureKind, reason: string) {
    super(reason);
    this.kind = kind;
  }
}

export const DAMAGED = 'cannot be decoded, and may be damaged or cut short';

/** Any error of a decoder, in words that hold no path of this machine. */
export function failureOf(error: unknown): Failure {
  if (error instanceof Refusal) return { failure: error.kind, reason: error.message };
  const { code, syscall } = (error ?? {}) as NodeJS.ErrnoException;
  if (syscall) return { failure: 'unreadable', reason: `could not be read (${code})` };
  return { failure: 'damaged', reason: DAMAGED };
}
