import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const SCRIPT = fileURLToPath(new URL('../../scripts/slurm.sh', import.meta.url));

/** The tests get a Slurm of their own, and never see one that this machine belongs to. */
export default function startSlurm() {
  const home = mkdtempSync(join(tmpdir(), 'pds4-slurm-'));
  execFileSync(SCRIPT, ['start', home], { stdio: 'inherit' });
  process.env.SLURM_CONF = join(home, 'slurm.conf');
  return () => {
    execFileSync(SCRIPT, ['stop', home], { stdio: 'inherit' });
    rmSync(home, { recursive: true, force: true });
  };
}
