import { isLabelName, sizeBelow } from '../files.ts';
import { middle, type Measurement } from '../measure.ts';
import { count, size, type Row } from '../report.ts';
import type { Build, Workspace } from '../workspace.ts';

/** The floor and the builds take turns, so that a machine whose speed drifts slows them alike. */
export default async function build(workspace: Workspace): Promise<Row[]> {
  const { runs, previews } = workspace.options;
  const floors: Measurement[] = [];
  const withPreviews: Build[] = [];
  const plain: Build[] = [];
  for (let run = 0; run < runs; run++) {
    floors.push(await workspace.floor());
    if (previews) withPreviews.push(await workspace.build({ previews }));
    plain.push(await workspace.build());
  }
  const floor = middle(floors, 'seconds');
  Object.assign(workspace.medians, {
    floor: floor.seconds,
    build: middle(plain, 'seconds').seconds,
  });

  const labels = sizeBelow(workspace.archive, isLabelName);
  const site = sizeBelow(workspace.site);
  const buildRow = (builds: Build[]): Row => {
    const result = middle(builds, 'seconds');
    const notes = [`${(result.seconds / floor.seconds).toFixed(2)} × floor`, `median of ${runs}`];
    return { ...result, name: ['Full build', ...result.flags].join(' '), notes };
  };
  return [
    { ...floor, name: 'Floor', notes: [`${count(labels.files)} labels, ${size(labels.bytes)}`] },
    buildRow(plain),
    ...(previews ? [buildRow(withPreviews)] : []),
    {
      name: 'Site without previews',
      notes: [
        `${(site.bytes / labels.bytes).toFixed(2)} × its labels`,
        `${count(site.files)} files, ${size(site.bytes)}`,
      ],
    },
  ];
}
