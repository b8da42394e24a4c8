import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    // The cluster tests need Slurm, and have a command of their own.
    exclude: ['tests/cluster/**'],
    globalSetup: ['tests/support/run-setup.ts'],
    testTimeout: 120_000,
    hookTimeout: 240_000,
  },
});
