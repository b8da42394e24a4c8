/** Writes one file of the site. `path` is from the site's root; directories are made as needed. */
export type WriteFile = (path: string, content: string | Uint8Array) => void;

/** The site being built, as the main thread's stages see it. */
export interface Output {
  write: WriteFile;
  /**
   * Takes the files and the result of `make` from the previous build, if that had the same `id`
   * and `input`. The result must survive JSON.
   */
  reuse<Result>(
    id: string,
    input: string,
    make: (write: WriteFile) => Result | Promise<Result>,
  ): Promise<Result>;
}
