import { createApp } from 'astro/app/entrypoint';
import type { PageView } from './views/view.ts';

// The entry of the compiled Astro site. One route renders every page, from the view it is given.

const app = createApp({ streaming: false });
const request = new Request('http://localhost/page');
const routeData = app.match(request);

export function render(view: PageView): Promise<Response> {
  return app.render(request, { locals: { view }, routeData });
}
