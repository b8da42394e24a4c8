import type { Plugin } from 'esbuild';
import { close, createIndex } from 'pagefind';

/** Pagefind ships its browser library only inside its binary, which writes it with each index. */
async function extractLibrary(): Promise<string> {
  try {
    const { index, errors } = await createIndex();
    if (!index) throw new Error(`Pagefind failed: ${errors.join('; ')}`);
    await index.addCustomRecord({ url: '/', content: 'word', language: 'en' });
    const { files } = await index.getFiles();
    const library = files.find(({ path }) => path === 'pagefind.js');
    return Buffer.from(library?.content ?? []).toString();
  } finally {
    await close();
  }
}

/**
 * Keeps the library up to its class for one index. What follows merges indexes and starts a worker,
 * which `file://` forbids.
 */
function keepInstanceClass(library: string): string {
  const end = library.search(/var Pagefind\s*=\s*class/);
  if (end < 0 || !library.includes('throttledFetch(')) {
    throw new Error(
      'Pagefind has changed: adapt scripts/compile/pagefind-runtime.ts to its new library.',
    );
  }
  // A classic script has no import.meta, and every index is given its path.
  const kept = library.slice(0, end).replaceAll('import.meta.url', 'undefined');
  return `${kept}\nexport { PagefindInstance };`;
}

let contents: Promise<string> | undefined;

/** An esbuild plugin that supplies the module of src/search/keywords/pagefind-runtime.d.ts. */
export function pagefindRuntimePlugin(): Plugin {
  const name = 'pagefind-runtime';
  return {
    name,
    setup(build) {
      build.onResolve({ filter: /^pagefind-runtime$/ }, () => ({ path: name, namespace: name }));
      build.onLoad({ filter: /.*/, namespace: name }, async () => {
        contents ??= extractLibrary().then(keepInstanceClass);
        return { contents: await contents };
      });
    },
  };
}
