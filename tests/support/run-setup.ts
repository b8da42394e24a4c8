import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Gives a run of the tests the directory of its shared sites, and removes it afterwards. */
export default function setUp(project) {
  const directory = realpathSync(mkdtempSync(join(tmpdir(), 'pds4-shared-sites-')));
  project.provide('sharedSites', directory);
  // Hundreds of commands are started, and each would compile the same code again.
  process.env.NODE_COMPILE_CACHE = join(directory, 'compiled');
  // A teardown would be too early: the last test process writes its compiled code as it ends.
  process.once('exit', () => rmSync(directory, { recursive: true, force: true }));
}
