import { defineConfig } from 'astro/config';

const entry = (path) => new URL(path, import.meta.url);

/** Compiles the site into one function that renders a view. Under `astro dev`, views come from disk. */
const renderer = {
  name: 'pds4-catalogue',
  hooks: {
    'astro:config:setup': ({ command, addMiddleware, updateConfig }) => {
      if (command !== 'dev') return;
      addMiddleware({ entrypoint: entry('scripts/dev-middleware.mjs'), order: 'pre' });
      updateConfig({ publicDir: entry('.cache/dev/') });
    },
    'astro:config:done': ({ setAdapter }) =>
      setAdapter({
        name: 'pds4-catalogue',
        entrypointResolution: 'auto',
        serverEntrypoint: entry('src/render/astro-entry.ts'),
        supportedAstroFeatures: { serverOutput: 'stable', sharpImageService: 'stable' },
      }),
  },
};

export default defineConfig({
  output: 'server',
  adapter: renderer,
  outDir: '.cache/astro',
  devToolbar: { enabled: false },
  image: { service: { entrypoint: 'astro/assets/services/noop' } },
});
