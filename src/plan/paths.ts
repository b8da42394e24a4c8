import { GO, SEARCH, VIEWER } from '../addresses/links.ts';
import { HEALTH, HOME, listPage, NOT_FOUND, productPage, SUBJECTS } from '../addresses/pages.ts';
import type { PageInput } from './inputs.ts';

export const FIXED_PATHS = {
  subjects: SUBJECTS,
  health: HEALTH,
  home: HOME,
  search: SEARCH,
  go: GO,
  viewer: VIEWER,
  'not-found': NOT_FOUND,
};

/** Where a page is written: its own path, then those of its copies. */
export function pathsOf(input: PageInput): [string, ...string[]] {
  if (input.kind === 'product') return [productPage(input.stem), ...input.copies];
  if (input.kind === 'list') return [listPage(input.directory, input.page)];
  return ['path' in input ? input.path : FIXED_PATHS[input.kind]];
}
