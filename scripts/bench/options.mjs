import { parseArgs } from 'node:util';

export const STEPS = 'floor build rebuild pack previews search pages sample large-file'.split(' ');

export const USAGE = `Usage: npm run bench -- [options]

  --products N   observations in the generated archive (10000)
  --seed N       what the archive is generated from (1)
  --pack         make every build of that archive with --pack
  --dir DIR      work here and keep the archive for the next run (a temporary directory)
  --only A,B     some of: ${STEPS.join(', ')}`;

/** The command line, checked. Throws an error whose message is for the user. */
export function readOptions(args) {
  const { values } = parseArgs({
    args,
    options: {
      products: { type: 'string', default: '10000' },
      seed: { type: 'string', default: '1' },
      pack: { type: 'boolean', default: false },
      dir: { type: 'string' },
      only: { type: 'string', default: STEPS.join(',') },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const whole = (name, least) => {
    const digits = values[name].replace(/[,_]/g, '');
    if (/^\d+$/.test(digits) && Number(digits) >= least) return Number(digits);
    throw new Error(`--${name} takes a whole number from ${least}, not "${values[name]}".`);
  };
  const only = values.only.split(',').map((step) => step.trim());
  const unknown = only.find((step) => !STEPS.includes(step));
  if (unknown !== undefined) {
    throw new Error(`There is no step "${unknown}". Choose from ${STEPS.join(', ')}.`);
  }
  const steps = STEPS.filter((step) => only.includes(step));
  return { ...values, products: whole('products', 1), seed: whole('seed', 0), steps };
}
