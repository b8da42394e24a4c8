import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';

/** These run unless `--only` says otherwise, and in this order, since they share sites. */
const USUAL_STEPS = ['build', 'rebuild', 'search', 'pages', 'browse', 'sample'];

/** Each file in steps/ is a step: its default export takes the workspace and gives rows. */
const ALL_STEPS = readdirSync(new URL('steps', import.meta.url))
  .filter((name) => name.endsWith('.ts'))
  .map((name) => name.slice(0, -'.ts'.length));
const OTHER_STEPS = ALL_STEPS.filter((step) => !USUAL_STEPS.includes(step));

export const USAGE = `Usage: npm run bench -- [options]

  --products N   observations in the generated archive (10000)
  --seed N       what the archive is generated from (1)
  --archive DIR  measure on this archive in place of a generated one. It is only read
  --runs N       take the median of this many builds (3)
  --pack         make every build of the archive with --pack
  --no-previews  leave out the build with previews
  --dir DIR      work here and keep the archive for the next run (a temporary directory)
  --only A,B     some of the usual steps: ${USUAL_STEPS.join(', ')}
                 or of the others: ${OTHER_STEPS.join(', ')}`;

export interface Options {
  products: number;
  seed: number;
  archive: string | undefined;
  runs: number;
  pack: boolean;
  previews: boolean;
  dir: string | undefined;
  steps: string[];
  help: boolean;
}

/** npm runs scripts from the package's root, not from where the user typed the command. */
const fromUser = (path: string | undefined): string | undefined =>
  path && resolve(process.env.INIT_CWD ?? '.', path);

/** The command line, checked. Throws an error whose message is for the user. */
export function readOptions(args: string[]): Options {
  const { values } = parseArgs({
    args,
    options: {
      products: { type: 'string', default: '10000' },
      seed: { type: 'string', default: '1' },
      archive: { type: 'string' },
      runs: { type: 'string', default: '3' },
      pack: { type: 'boolean', default: false },
      'no-previews': { type: 'boolean', default: false },
      dir: { type: 'string' },
      only: { type: 'string', default: USUAL_STEPS.join(',') },
      help: { type: 'boolean', short: 'h', default: false },
    },
  });
  const whole = (name: 'products' | 'seed' | 'runs', least: number): number => {
    const digits = values[name].replace(/[,_]/g, '');
    if (/^\d+$/.test(digits) && Number(digits) >= least) return Number(digits);
    throw new Error(`--${name} takes a whole number from ${least}, not "${values[name]}".`);
  };
  const only = values.only.split(',').map((step) => step.trim());
  const unknown = only.find((step) => !ALL_STEPS.includes(step));
  if (unknown !== undefined) {
    throw new Error(`There is no step "${unknown}". Choose from ${ALL_STEPS.join(', ')}.`);
  }
  return {
    products: whole('products', 1),
    seed: whole('seed', 0),
    archive: fromUser(values.archive),
    runs: whole('runs', 1),
    pack: values.pack,
    previews: !values['no-previews'],
    dir: fromUser(values.dir),
    steps: [...USUAL_STEPS, ...OTHER_STEPS].filter((step) => only.includes(step)),
    help: values.help,
  };
}
