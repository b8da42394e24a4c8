import type { Catalogue } from '../catalogue/model.ts';
import { finding } from '../findings/finding.ts';
import { counted } from '../markup/quantities.ts';
import type { RunOptions } from '../settings/options.ts';
import { inBatches, type Workers } from '../workers/pool.ts';
import { EveryLabel } from './every-label.ts';
import type { SchemaFiles } from './schemas/directory.ts';
import type { Lacking } from './schemas/validate.ts';

const LABELS_PER_TASK = 100;

function lackMessage({ name, isCommon, isBroken }: Lacking, labels: number): string {
  const state = isBroken
    ? 'does not compile, perhaps for want of a schema that it imports'
    : 'is not among the schemas';
  const outcome = isCommon ? 'not checked' : 'checked only in part';
  const advice = isBroken ? 'Restore it, and add what it imports.' : 'Add it to their directory.';
  return `${name} ${state}, so ${counted(labels, 'label is', 'labels are')} ${outcome}. ${advice}`;
}

/** Adds a finding for each fault that a label's schemas find, and a note for each absent schema. */
export async function verifySchemas(
  catalogue: Catalogue,
  schemas: SchemaFiles,
  workers: Workers,
  options: RunOptions,
): Promise<void> {
  const all = new EveryLabel(catalogue);
  const lacks = new Map<string, { lack: Lacking; labels: number }>();
  let done = 0;
  await workers.each(inBatches(all.labels, LABELS_PER_TASK), async (batch) => {
    const paths = batch.map(({ root, label }) => `${catalogue.roots[root]?.real}/${label}`);
    const outcomes = await workers.run('checkSchemas', { schemas, paths });
    for (const [at, label] of batch.entries()) {
      all.report(label, outcomes[at]?.problems);
      for (const lack of outcomes[at]?.lacking ?? []) {
        const key = JSON.stringify(lack);
        lacks.set(key, { lack, labels: (lacks.get(key)?.labels ?? 0) + 1 });
      }
    }
    done += batch.length;
    options.onProgress?.({ stage: 'Checking schemas', done, total: all.labels.length });
  });
  for (const { lack, labels } of lacks.values()) {
    catalogue.findings.push(finding('schema-absent', '.', undefined, lackMessage(lack, labels)));
  }
}
