import { gzipSync } from 'node:zlib';
import type { BranchInput } from '../plan/inputs.ts';
import { toDataScript } from '../search/store/data-script.ts';

export const branchScript = ({ nodes }: BranchInput): string =>
  toDataScript(gzipSync(JSON.stringify(nodes)));
