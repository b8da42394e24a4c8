import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sampleSite } from '../support/shared-sites.ts';
import { cli, readText, ROOT, SAMPLE } from '../support/site.ts';

const TUTORIAL = readText(join(ROOT, 'docs/tutorial.md'));
const COMMAND_AND_OUTPUT = /```sh\npds4-catalogue (.*)\n```\n\n```\n([^`]*)\n```/g;

test('the commands of the tutorial print what it shows', async () => {
  const steps = [...TUTORIAL.matchAll(COMMAND_AND_OUTPUT)];
  expect(steps).toHaveLength(3);
  const paths = { my_bundle: SAMPLE, site: await sampleSite() };
  for (const [, command, shown] of steps) {
    const args = command.split(' ').map((word) => paths[word] ?? word.replaceAll("'", ''));
    const { stdout, stderr } = cli(...args);
    for (const line of shown.split('\n')) expect(stdout + stderr, command).toContain(line);
  }
});
