import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    // The cluster tests need Slurm, and have a command of their own.
    exclude: ['tests/cluster/**'],
    globalSetup: ['tests/support/run-setup.ts'],
    setupFiles: ['tests/support/file-setup.ts'],
    // Otherwise each of a hundred files would load the source and start a build's threads again.
    isolate: false,
    // Node runs the source by itself, and far faster than with every import rewritten.
    experimental: { viteModuleRunner: false, nodeLoader: false },
    // By default one core stays idle, which is half of a small machine.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 240_000,
  },
});
