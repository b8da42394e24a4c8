import { SearchEngine } from '../engine/engine.ts';
import { QueryError } from '../keywords/query.ts';
import { openStore } from '../../client/site-data.ts';

let engine: SearchEngine | undefined;

export async function openEngine(): Promise<SearchEngine> {
  const store = await openStore();
  engine ??= new SearchEngine(store);
  return engine;
}

export function explain(error: unknown): string {
  if (error instanceof QueryError) return error.message;
  const cause = error instanceof Error ? error.message : String(error);
  return `Search failed: ${cause}. Reload the page, or check that the whole site was copied.`;
}
