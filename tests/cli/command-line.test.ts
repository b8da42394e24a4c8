import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { progressLine } from '../../src/cli/progress.ts';
import { buildSummary } from '../../src/cli/reports.ts';
import { fileArea, label, PRODUCT, tag, tree } from '../support/labels.ts';
import { crowd } from '../support/archives.ts';
import { scratch } from '../support/scratch.ts';
import {
  buildInto,
  CLI,
  cli,
  parseLines,
  productOf,
  productsOf,
  readText,
  ROOT,
} from '../support/site.ts';

const newSite = () => join(scratch(), 'site');

describe('build', () => {
  test('reports progress in plain lines, and says what to open', () => {
    const out = newSite();
    const { status, stdout, stderr } = cli('build', scratch(tree()), '--out', out, '--strict');
    expect(status).toBe(0);
    expect(stderr).toContain('Reading labels: 3 of 3\n');
    expect(stderr).not.toContain('\r');
    expect(stdout).toContain('--copy-data or --data-url');
    expect(stdout.endsWith(`Open ${out}/index.html\n`)).toBe(true);
  });

  test('reports a bad label with its line, and builds the rest', () => {
    const [archive, out] = [
      scratch(tree({ 'bad.xml': label().replace('</title>', '') })),
      newSite(),
    ];
    const { status, stderr } = cli('build', archive, '--out', out);
    expect(status).toBe(0);
    expect(stderr).toMatch(/bad\.xml:\d+: This is not well-formed XML/);
    expect(productsOf(out)).toHaveLength(3);
    expect(cli('build', archive, '--out', out, '--strict').status).toBe(1);
    expect(readText(out, 'data/findings.jsonl')).toBe(cli('check', archive, '--json').stdout);
  });

  test('takes a bundle label for its directory, and packs on request', () => {
    const out = newSite();
    cli('build', join(scratch(tree()), 'bundle.xml'), '--out', out, '--pack');
    expect(productsOf(out)).toHaveLength(3);
    expect(productOf(out, PRODUCT).page).toMatch(/^view\.html/);
  });

  test.each([
    ['a missing directory', () => join(scratch(), 'none'), /Cannot read the archive .*none/],
    ['an empty directory', () => scratch(), /no PDS4 labels/],
    ['XML that is no label', () => scratch({ 'a.xml': '<html/>' }), /no PDS4 labels/],
    ['only a broken label', () => scratch({ 'a.xml': '<Product_X>' }), /could be read\. a\.xml/],
  ])('ends with 2 for %s, and leaves nothing', (_, archive, message) => {
    const parent = scratch();
    const { status, stderr } = cli('build', archive(), '--out', join(parent, 'site'));
    expect(status).toBe(2);
    expect(stderr.trim().split('\n')).toEqual([expect.stringMatching(message)]);
    expect(readdirSync(parent)).toEqual([]);
  });

  test('mentions --pack past 20,000 files', () => {
    const result = { products: 1, bundles: 0, collections: 0, findings: [], data: 'url' };
    const summary = (rest) => [...buildSummary({ ...result, ...rest }, 1)].join('\n');
    expect(summary({ files: 20_001 })).toContain('--pack');
    expect(summary({ files: 19_000 })).not.toContain('--pack');
    expect(summary({ files: 20_001, packed: true })).not.toContain('--pack');
  });

  test('shows a bar, the rate and the time left', () => {
    expect(progressLine({ stage: 'Reading', done: 25_000, total: 100_000 }, 50, true)).toBe(
      'Reading [#####---------------] 25,000 of 100,000, 500/s, 3 min left',
    );
  });
});

describe('check', () => {
  const body = fileArea('a.tab', tag('md5_checksum', '0'.repeat(32)));
  const archive = () => scratch(tree({ 'data/a.xml': label({ body }), 'data/a.tab': '1' }));

  test('ends with 0 where there are no errors', () => {
    expect(cli('check', archive())).toMatchObject({
      status: 0,
      stdout: 'Checked 3 products: 0 errors, 0 warnings, 0 notes.\n',
    });
  });

  test('finds a wrong checksum on request, with progress', () => {
    const { status, stdout, stderr } = cli('check', archive(), '--checksums', '--json');
    expect(status).toBe(1);
    expect(stderr).toContain('Verifying checksums: 1 byte of 1 byte');
    expect(parseLines(stdout)).toMatchObject([
      { severity: 'error', code: 'checksum-mismatch', file: 'data/a.xml' },
    ]);
  });
});

test("an archive too large for Node's heap limit is read with a higher one", () => {
  const showFlags = 'data:text/javascript,console.error(process.execArgv.at(-1))';
  const small = ['--import', showFlags, '--max-semi-space-size=1', '--max-old-space-size=24'];
  const args = [...small, CLI, 'check', scratch(crowd(8000))];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect(stderr).toContain('--max-old-space-size=62');
  expect(stdout).toBe('Checked 8,003 products: 0 errors, 0 warnings, 0 notes.\n');
  expect(status).toBe(0);
});

test('search prints one object for each hit', async () => {
  const out = await buildInto(scratch(tree()));
  const { lid, vid, title, page } = productsOf(out).at(-1);
  const { stdout } = cli('search', out, PRODUCT, '--json', '--limit', '1');
  expect(parseLines(stdout)).toEqual([{ lid, vid, title, page }]);
});

test('--help and --version answer, and wrong usage ends with 2', () => {
  expect(cli('--version').stdout.trim()).toBe(JSON.parse(readText(ROOT, 'package.json')).version);
  expect(cli('build', '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--pack'),
  });
  const archive = scratch(tree());
  for (const args of [
    [],
    ['build'],
    ['bild'],
    ['build', archive, '--jobs', '0'],
    ['build', archive, '--base-url', 'example.org'],
    ['search', archive, 'x'],
    ['serve', archive],
  ])
    expect(cli(...args).status).toBe(2);
});
