import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    // The cluster tests need Slurm, and have a command of their own.
    exclude: ['tests/cluster/**'],
    globalSetup: ['tests/support/run-setup.ts'],
    setupFiles: ['tests/support/file-setup.ts'],
    // Starting a process and loading the source for each of the files would take a sixth of the time.
    isolate: false,
    // By default one core stays idle, which is half of a small machine.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 240_000,
  },
});
