import { statSync } from 'node:fs';
import { join } from 'node:path';
import { filesBelow } from '../files.mjs';
import { build, fullBuild, measure, median, removeSite, ROOT } from '../measure.mjs';
import { count, log, size } from '../report.mjs';

const EDITS = { changed: 50, added: 50 };

const perProduct = (seconds, { options }) =>
  `${((seconds * 1000) / options.products).toFixed(2)} ms a product`;

export async function floor(workspace) {
  await workspace.prepare();
  log('Measuring the floor');
  const result = await measure(join(ROOT, 'scripts/bench/floor.mjs'), [workspace.archive]);
  const { labels, bytes } = JSON.parse(result.output);
  workspace.floor = result.seconds;
  const notes = [perProduct(result.seconds, workspace), `${count(labels)} labels, ${size(bytes)}`];
  return [{ ...result, name: 'Floor', notes }];
}

async function buildRow(workspace, form) {
  const result = await workspace.build(form);
  let [files, bytes] = [0, 0];
  for (const path of filesBelow(workspace.site)) {
    files++;
    bytes += statSync(path).size;
  }
  const notes = [
    workspace.floor && `${(result.seconds / workspace.floor).toFixed(2)} × floor`,
    perProduct(result.seconds, workspace),
    `${count(files)} files, ${size(bytes)}`,
  ];
  return [{ ...result, name: ['Full build', ...result.flags].join(' '), notes }];
}

export const plainBuild = (workspace) => buildRow(workspace, { previews: false });
export const previewsBuild = (workspace) => buildRow(workspace, { previews: true });

export function packedBuild(workspace) {
  const { pack, steps } = workspace.options;
  const measured = pack && steps.includes('build');
  return measured ? [] : buildRow(workspace, { previews: false, pack: true });
}

export async function rebuild(workspace) {
  const full = await workspace.build({ previews: false });
  log('Rebuilding');
  const result = await workspace.whileEdited(EDITS, () =>
    build(workspace.archive, workspace.site, full.flags),
  );
  const notes = [
    `${((100 * result.seconds) / full.seconds).toFixed(1)}% of the full build`,
    `${EDITS.changed} products changed, ${EDITS.added} added`,
  ];
  return [{ ...result, name: ['Rebuild', ...full.flags].join(' '), notes }];
}

export async function sample(workspace) {
  log('Building the sample');
  const out = join(workspace.directory, 'bench-sample');
  const flags = ['--config', join(ROOT, 'content/settings.json')];
  try {
    const take = () => fullBuild(join(ROOT, 'content/archive'), out, flags);
    return [{ ...(await median(3, 'seconds', take)), name: 'The sample', notes: ['median of 3'] }];
  } finally {
    removeSite(out);
  }
}
