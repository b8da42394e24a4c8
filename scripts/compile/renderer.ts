import { renameSync, rmSync } from 'node:fs';
import { build } from 'astro';

/** Compiles the Astro site into `directory`, and gives the source files that went into it. */
export async function compileRenderer(directory: string): Promise<string[]> {
  const outDir = `${directory}-astro`;
  const sources: string[] = [];
  await build({
    outDir,
    logLevel: 'silent',
    vite: {
      // Astro's runtime goes into the bundle, so that an installed package needs no Astro.
      ssr: { noExternal: true },
      plugins: [
        {
          name: 'list-sources',
          renderChunk(_code, { modules }) {
            for (const [path, { renderedLength }] of Object.entries(modules)) {
              if (renderedLength > 0) sources.push(path);
            }
          },
        },
      ],
    },
  });
  renameSync(`${outDir}/server`, directory);
  rmSync(outDir, { recursive: true });
  return sources;
}
