/// <reference types="astro/client" />
import type { AstroComponentFactory } from 'astro/runtime/server/index.js';

// What shows blocks is left out, since it imports this module.
const COMPONENTS = import.meta.glob<AstroComponentFactory>(
  ['/src/**/*.astro', '!/src/{pages,layouts}/**', '!/src/components/{Blocks,Sections}.astro'],
  { eager: true, import: 'default' },
);

const byName = new Map(
  Object.entries(COMPONENTS).map(([path, found]) => [
    path.slice('/src/'.length, -'.astro'.length),
    found,
  ]),
);

/** The component that a block names: see `component` in `views/view.ts`. */
export function componentNamed(name: string): AstroComponentFactory {
  const found = byName.get(name);
  if (!found) throw new Error(`There is no component src/${name}.astro.`);
  return found;
}
