import { sizeBelow } from '../files.ts';
import { count, size, type Row } from '../report.ts';
import type { Workspace } from '../workspace.ts';

export default async function pack(workspace: Workspace): Promise<Row[]> {
  // With --pack, the site of an earlier step is already a packed one.
  const result = await (workspace.options.pack
    ? workspace.anySite()
    : workspace.build({ pack: true }));
  const { files, bytes } = sizeBelow(workspace.site);
  return [{ ...result, name: 'Packed build', notes: [`${count(files)} files, ${size(bytes)}`] }];
}
