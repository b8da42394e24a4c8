import { join } from 'node:path';
import { fullBuild, median, removeSite, ROOT } from '../measure.ts';
import { log, type Row } from '../report.ts';
import type { Workspace } from '../workspace.ts';

export default async function sample({ directory, options }: Workspace): Promise<Row[]> {
  log('Building the sample');
  const out = join(directory, 'bench-sample');
  const flags = ['--config', join(ROOT, 'content/settings.json')];
  try {
    const result = await median(options.runs, 'seconds', () =>
      fullBuild(join(ROOT, 'content/archive'), out, flags),
    );
    return [{ ...result, name: 'The sample', notes: [`median of ${options.runs}`] }];
  } finally {
    removeSite(out);
  }
}
