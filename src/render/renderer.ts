import type { PageView } from '../views/view.ts';
import { compiledFile } from '../compiled.ts';

type Renderer = typeof import('./astro-entry.ts');

let renderer: Promise<Renderer> | undefined;

/** Has the compiled Astro site render one view. */
export async function renderPage(view: PageView): Promise<string> {
  renderer ??= import(compiledFile('renderer/entry.mjs').href) as Promise<Renderer>;
  return (await renderer).render(view);
}
