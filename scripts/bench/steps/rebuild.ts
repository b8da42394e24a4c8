import { build, median, type Measurement } from '../measure.ts';
import { log, type Row } from '../report.ts';
import type { Workspace } from '../workspace.ts';

const EDITS = { changed: 50, added: 50 };

export default async function rebuild(workspace: Workspace): Promise<Row[]> {
  const { archive, site, options, medians } = workspace;
  const full = await workspace.anySite();
  const again = (): Promise<Measurement> => build(archive, site, full.flags);
  const row = (name: string, result: Measurement): Row => {
    const share = (100 * result.seconds) / (medians.build ?? full.seconds);
    return { ...result, name, notes: [`${share.toFixed(1)}% of a full build`] };
  };
  log('Rebuilding');
  const rows = [row('Rebuild, nothing changed', await median(options.runs, 'seconds', again))];
  // An archive that the user named is never edited.
  if (options.archive) return rows;
  const edited = await workspace.whileEdited(EDITS, again);
  return [...rows, row(`Rebuild, ${EDITS.changed} changed and ${EDITS.added} added`, edited)];
}
