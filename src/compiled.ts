// Every bundle lies directly in `dist/`. Tests also import this file as source.
const DIST = import.meta.url.endsWith('.ts') ? '../dist/' : '';

/** A file of the compiled product. */
export const compiledFile = (path: string): URL => new URL(DIST + path, import.meta.url);
