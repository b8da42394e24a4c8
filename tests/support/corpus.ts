import { resolve } from 'node:path';

/** A folder with `corpus/` and `expected/`. The corpus tests are skipped without it. */
export const SHARED = process.env.PDS4_CORPUS ? resolve(process.env.PDS4_CORPUS) : undefined;
