import { slurm } from './commands.ts';

export interface Limits {
  /** The most tasks in one job array. 0 where arrays are switched off. */
  arraySize: number;
  /** The processors of the smallest node, which any partition can therefore give a task. */
  processors: number;
}

/** Slurm's own default, for a site that keeps its configuration from users. */
const USUAL_ARRAY_SIZE = 1001;

/** From the output of `scontrol show config`. */
export function arraySizeIn(configuration: string): number {
  const size = /^MaxArraySize\s*=\s*(\d+)/m.exec(configuration)?.[1];
  const tasks = /^SchedulerParameters\s*=.*\bmax_array_tasks=(\d+)/im.exec(configuration)?.[1];
  return Math.min(Number(size ?? USUAL_ARRAY_SIZE), Number(tasks ?? Infinity));
}

/** `cluster` holds the option that names another cluster, if the user gave one. */
export async function askLimits(cluster: string[]): Promise<Limits> {
  const [configuration, nodes] = await Promise.all([
    slurm('scontrol', [...cluster, 'show', 'config']).catch(() => ''),
    slurm('sinfo', [...cluster, '--noheader', '--exact', '--format=%c']).catch(() => ''),
  ]);
  const sizes = (nodes.match(/^[1-9]\d*/gm) ?? ['1']).map(Number);
  return { arraySize: arraySizeIn(configuration), processors: Math.min(...sizes) };
}
