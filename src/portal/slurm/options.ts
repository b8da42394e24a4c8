import { UserError } from '../../pds4/user-error.ts';

/** What the portal must set itself, to know its jobs and their logs. */
const OURS =
  /^(--(array|chdir|dependency|error|job-name|output|test-only|wait|wrap)(=|$)|-[aDdeJoW])/;

/** The options that the user passes through to `sbatch`. Each is one argument, never shell text. */
export class SbatchOptions {
  readonly all: readonly string[];

  constructor(all: readonly string[]) {
    this.all = all;
    for (const option of all) {
      if (OURS.test(option))
        throw new UserError(
          `--sbatch-option=${option} is not allowed: the portal sets that itself.`,
        );
      // A value on its own would be taken for the script, and an option without one would take that.
      if (!/^(--[\w-]+(=|$)|-\w\S|-[HkOQsv]$)/.test(option)) {
        throw new UserError(
          `"${option}" is not one option of sbatch. Join each to its value, as in --sbatch-option=--partition=batch.`,
        );
      }
    }
  }

  private valueOf(pattern: RegExp): string | undefined {
    return this.all.map((option) => pattern.exec(option)?.[1]).findLast(Boolean);
  }

  /** Slurm refuses `--mem` beside `--mem-per-cpu`. */
  get setsMemory(): boolean {
    return this.all.some((option) => /^--mem(-per-[cg]pu)?=/.test(option));
  }

  get processors(): number | undefined {
    return Number(this.valueOf(/^(?:--cpus-per-task=|-c)(\d+)$/)) || undefined;
  }

  /** What the other commands need, to find jobs that were sent to another cluster. */
  get cluster(): string[] {
    const name = this.valueOf(/^(?:--clusters?=|-M)(.+)$/) ?? process.env.SBATCH_CLUSTERS;
    return name ? [`--clusters=${name}`] : [];
  }
}
