import { createApp } from 'astro/app/entrypoint';
import type { PageView } from './views/view.ts';

// The entry of the compiled Astro site. One route renders every page, from the view it is given.

const app = createApp({ streaming: false });
const request = new Request('http://localhost/page');
const routeData = app.match(request);

export async function render(view: PageView): Promise<string> {
  let page: string | undefined;
  const locals = { view, deliver: (html: string) => void (page = html) };
  await app.render(request, { locals, routeData });
  if (page === undefined) throw new Error(`The page "${view.title}" could not be rendered.`);
  return page;
}
