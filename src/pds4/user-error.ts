/** The command cannot run, for a reason that the user can mend. The message is one sentence. */
export class UserError extends Error {
  override name = 'UserError';
}

const CAUSES: Record<string, string> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ENOENT: 'it does not exist',
  ENOTDIR: 'a part of the path is not a directory',
  EEXIST: 'a file is in the way',
  EISDIR: 'it is a directory',
  ELOOP: 'its symbolic links form a loop',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'a file is larger than the system allows',
  EROFS: 'the disk is read-only',
  EADDRINUSE: 'the port is in use',
};

/** A system error in plain words, without the paths that its own message holds. */
export function causeOf(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  return code ? (CAUSES[code] ?? `the system reports ${code}`) : message;
}
