// Records a release for the tests beside this file, from a checkout in which it is compiled:
// node scripts/tools.mjs tests/released/record.ts <checkout>
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { brotliCompressSync } from 'node:zlib';
import { packageInterface, siteInterface } from './interface.ts';

const SEARCHES = [
  ['magnetometer'],
  ['"Lantern crater"'],
  ['fcam_raw_012.img'],
  ['urn:nasa:pds:halcyon:data_calibrated:fcam_cal_012'],
  ['spectrum', '--filter', 'level=Raw'],
];

const checkout = resolve(process.argv[2]);
const { version } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
const fixtures = join(import.meta.dirname, version);
const work = mkdtempSync(join(tmpdir(), 'release-'));
const run = (command, ...args) => execFileSync(command, args, { cwd: work, encoding: 'utf8' });
const cli = (...args) => run(process.execPath, join(checkout, 'dist/cli.js'), ...args);
const build = (...flags) =>
  cli('build', 'content/archive', '--config', 'content/settings.json', ...flags);
const pagesIn = (jsonLines) =>
  jsonLines
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).page);

cpSync(join(checkout, 'content'), join(work, 'content'), { recursive: true });
build('--out', 'whole');
build('--out', 'packed', '--pack', '--no-previews');
// The stored site goes without previews, to keep it small.
build('--out', 'site', '--no-previews');

const record = {
  package: await packageInterface(checkout),
  site: siteInterface(join(work, 'whole')),
  packedPages: pagesIn(readFileSync(join(work, 'packed/data/products.jsonl'), 'utf8')),
  searches: SEARCHES.map((args) => ({
    args,
    pages: pagesIn(cli('search', 'site', '--json', ...args)),
  })),
};
mkdirSync(fixtures, { recursive: true });
writeFileSync(join(fixtures, 'interface.json'), JSON.stringify(record));
const anonymous = ['--owner=0', '--group=0', '--numeric-owner', '--mtime=@0', '--sort=name'];
run('tar', '-cf', 'stored.tar', ...anonymous, 'content', 'site');
writeFileSync(
  join(fixtures, 'stored.tar.br'),
  brotliCompressSync(readFileSync(join(work, 'stored.tar'))),
);
rmSync(work, { recursive: true });
