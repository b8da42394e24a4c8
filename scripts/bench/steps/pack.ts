import { sizeBelow } from '../files.ts';
import { count, size, type Row } from '../report.ts';
import type { Workspace } from '../workspace.ts';

export default async function pack(workspace: Workspace): Promise<Row[]> {
  const result = await workspace.build({ pack: true });
  const { files, bytes } = sizeBelow(workspace.site);
  return [{ ...result, name: 'Packed build', notes: [`${count(files)} files, ${size(bytes)}`] }];
}
