import { createApp } from 'astro/app/entrypoint';
import type { PageView } from '../views/view.ts';

// The entry of the compiled Astro site. One route renders every page, from the view it is given.

type Renderer = (view: PageView) => Promise<string>;

async function openRenderer(): Promise<Renderer> {
  const app = createApp({ streaming: false });
  const request = new Request('http://localhost/page');
  const taken: Renderer[] = [];
  const locals = { takeRenderer: (renderer: Renderer) => void taken.push(renderer) };
  await app.render(request, { locals, routeData: app.match(request) });
  const [renderer] = taken;
  if (!renderer) throw new Error('The compiled site gave no renderer.');
  return renderer;
}

const opened = openRenderer();

export async function render(view: PageView): Promise<string> {
  const renderer = await opened;
  return `<!doctype html>${await renderer(view)}`;
}
