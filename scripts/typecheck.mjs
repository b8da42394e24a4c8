import { ASTRO, run, toolNode } from './run.mjs';

run(toolNode(), [ASTRO, 'check', '--minimumFailingSeverity', 'warning']);
