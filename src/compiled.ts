/** A file of the compiled product. Every bundle lies directly in `dist/`. */
export const compiledFile = (path: string): URL => new URL(path, import.meta.url);
