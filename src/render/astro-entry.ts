import { createApp } from 'astro/app/entrypoint';
import type { PageView } from '../views/view.ts';

// The entry of the compiled Astro site. One route renders every page, from the view it is given.

const app = createApp({ streaming: false });
const request = new Request('http://localhost/page');
const routeData = app.match(request);

/** Renders a view, and uses it up. */
export async function render(view: PageView): Promise<string> {
  const delivered: string[] = [];
  const locals = { view, deliver: (html: string) => void delivered.push(html) };
  await app.render(request, { locals, routeData });
  // Astro's state for a request lives until a full collection. It must not hold the page that long.
  for (const section of view.sections) section.blocks = [];
  const page = delivered.pop();
  if (page === undefined) throw new Error(`The page "${view.title}" could not be rendered.`);
  return page;
}
