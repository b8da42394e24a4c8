import { spawn } from 'node:child_process';
import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { UserError } from '../../pds4/user-error.ts';

const NEEDED = ['sbatch', 'squeue', 'scancel'];

/**
 * Defaults in the environment that would hide our jobs from `squeue` and `scancel`, make `sbatch`
 * wait, or pass for a task's own when the portal is itself run from a job.
 */
const MISLEADING =
  /^(SQUEUE_|SCANCEL_|SINFO_|SLURM_ARRAY_|SLURM_MEM_PER_|SBATCH_(WAIT|ARRAY_INX|ERROR)$)/;

function isInstalled(program: string): boolean {
  return (process.env.PATH ?? '').split(delimiter).some((directory) => {
    try {
      accessSync(join(directory, program), constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

export function requireSlurm(): void {
  const missing = NEEDED.find((program) => !isInstalled(program));
  if (!missing) return;
  throw new UserError(
    `--slurm needs ${missing}, which is not on the PATH. Run this where you submit jobs, or leave out --slurm to build on this machine.`,
  );
}

/** Runs one of Slurm's commands, with no shell, and gives its output. It throws what Slurm said. */
export async function slurm(program: string, args: string[]): Promise<string> {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !MISLEADING.test(name)),
  );
  // Ctrl-C at the terminal must not reach it: a job might be submitted, and its id never told.
  const child = spawn(program, args, { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const ended = new Promise((resolve, reject) => child.on('error', reject).on('close', resolve));
  const [status, output, errors] = await Promise.all([
    ended,
    text(child.stdout),
    text(child.stderr),
  ]);
  if (status === 0) return output;
  throw new Error(errors.trim().replace(/\s*\n\s*/g, '; ') || `${program} ended with ${status}`);
}
