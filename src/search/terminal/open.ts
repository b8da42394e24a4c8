import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { causeOf, UserError } from '../../pds4/user-error.ts';
import { SearchEngine } from '../engine/engine.ts';
import type { Searcher } from '../engine/searcher.ts';
import { QueryError } from '../keywords/query.ts';
import { fromDataScript } from '../store/data-script.ts';
import { searchFile } from '../store/format.ts';
import { Store, type Loader } from '../store/store.ts';

export function diskLoader(directory: string): Loader {
  return async (name) => {
    const script = await readFile(join(directory, searchFile(name)), 'latin1').catch((error) => {
      throw new Error(`${searchFile(name)} cannot be read, as ${causeOf(error)}`);
    });
    return fromDataScript(script);
  };
}

/** Runs a search of a directory, and puts whatever goes wrong in words for the user. */
export async function explaining<Result>(
  directory: string,
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof UserError) throw error;
    if (error instanceof QueryError) throw new UserError(error.message);
    const cause = (error as Error).message;
    throw new UserError(`Cannot search ${directory}: ${cause}. Build the site again.`, {
      cause: error,
    });
  }
}

export async function openSearcher(directory: string): Promise<Searcher> {
  if (!existsSync(join(directory, searchFile('manifest')))) {
    throw new UserError(
      `${directory} is not a site: name the directory that "pds4-catalogue build" wrote.`,
    );
  }
  return explaining(
    directory,
    async () => new SearchEngine(await Store.open(diskLoader(directory))),
  );
}
