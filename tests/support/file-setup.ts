import { afterAll, vi } from 'vitest';
import { startNewRun } from '../../src/pds4/per-run.ts';
import { runCleanUps } from './clean-ups.ts';

// A process serves one test file after another, as a worker serves one build after another.
startNewRun();
afterAll(() => {
  runCleanUps();
  vi.unstubAllGlobals();
});
