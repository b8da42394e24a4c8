import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readArchive } from '../../dist/index.js';
import { SHARED } from '../support/corpus.ts';
import { scratch } from '../support/scratch.ts';
import { SAMPLE } from '../support/site.ts';

test("the sample's data and checksums agree with its labels", async () => {
  const { findings } = await readArchive(SAMPLE, { data: true, checksums: true, jobs: 1 });
  expect(findings).toEqual([]);
});

test.skipIf(!SHARED)('every label passes the PDS4 schemas and the mission dictionary', async () => {
  const schemas = scratch();
  cpSync(join(SHARED, 'corpus/schemas'), schemas, { recursive: true });
  cpSync(join(SAMPLE, 'xml_schema/halcyon_1000.xsd'), join(schemas, 'halcyon_1000.xsd'));
  // A schema that was absent would leave a note.
  expect((await readArchive(SAMPLE, { schemas, jobs: 1 })).findings).toEqual([]);
});
