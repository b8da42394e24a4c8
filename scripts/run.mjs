import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const ASTRO = join(ROOT, 'node_modules/astro/bin/astro.mjs');

/** The pinned Node, which Astro and Vitest need. The compiled product runs on older ones. */
export function toolNode() {
  const names = ['node', 'node.exe'].map((name) => join(ROOT, 'node_modules/node/bin', name));
  return names.find(existsSync) ?? process.execPath;
}

/** Runs a command in the checkout, and ends this process if it fails. */
export function run(command, args, options = {}) {
  const env = { ...process.env, ASTRO_TELEMETRY_DISABLED: '1' };
  const { status, error } = spawnSync(command, args, {
    cwd: ROOT,
    stdio: 'inherit',
    env,
    ...options,
  });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}
