// Version 0.1.0 (commit 43d2c26) made these fixtures, through record.ts. Never make them again.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
import { scratch, writeTree } from '../support/scratch.ts';
import { buildInto, cli, parseLines, productsOf, readText, ROOT } from '../support/site.ts';
import { packageInterface, siteInterface } from './interface.ts';

const FIXTURES = join(import.meta.dirname, '0.1.0');
const released = JSON.parse(readText(FIXTURES, 'interface.json'));

/** Its sample and settings in `content/`, and the site that it built from them in `site/`. */
function unpack() {
  const home = scratch();
  const input = brotliDecompressSync(readFileSync(join(FIXTURES, 'stored.tar.br')));
  execFileSync('tar', ['-xf', '-'], { cwd: home, input });
  return home;
}

/** What each released list has that the present one lacks. */
function losses(before, now) {
  return Object.entries(before).flatMap(([name, parts]) =>
    now[name]
      ? parts.filter((part) => !now[name].includes(part)).map((part) => `${name} ${part}`)
      : name,
  );
}

function expectSearchesToAnswer(site) {
  for (const { args, pages } of released.searches) {
    const { stdout, stderr } = cli('search', site, '--json', '--limit', '100', ...args);
    const found = parseLines(stdout).map(({ page }) => page);
    expect(found, `${args} ${stderr}`).toEqual(expect.arrayContaining(pages));
  }
}

test('every export, flag and setting remains', async () => {
  expect(losses(released.package, await packageInterface(ROOT))).toEqual([]);
});

test('a site that the release built can be searched', () => {
  expectSearchesToAnswer(join(unpack(), 'site'));
});

describe('its site, rebuilt in place from its sample and settings', () => {
  const OWN_FILES = { CNAME: 'archive.example.org', '.git/HEAD': 'main', 'notes/todo.txt': 'Rest' };
  let archive, config, site, stored, rebuilt;
  const records = () =>
    ['products', 'links'].map((name) => parseLines(readText(site, `data/${name}.jsonl`)));

  beforeAll(() => {
    const home = unpack();
    archive = join(home, 'content/archive');
    config = join(home, 'content/settings.json');
    site = writeTree(join(home, 'site'), OWN_FILES);
    stored = records();
    const { status, stderr } = cli('build', archive, '--config', config, '--out', site);
    expect(status, stderr).toBe(0);
    rebuilt = siteInterface(site);
  });

  test("keeps the user's own files", () => {
    for (const [path, text] of Object.entries(OWN_FILES)) expect(readText(site, path)).toBe(text);
  });

  test('has every address, anchor, selector and key', () => {
    expect(losses(released.site, rebuilt)).toEqual([]);
  });

  test('has the CSV columns in their places', () => {
    const tables = Object.entries(released.site).filter(([path]) => path.endsWith('.csv'));
    expect(tables.length).toBeGreaterThan(0);
    for (const [path, columns] of tables) {
      expect(rebuilt[path].slice(0, columns.length), path).toEqual(columns);
    }
  });

  test('exports the same products and links', () => {
    expect(records()).toMatchObject(stored);
  });

  test('still finds what the release found', () => expectSearchesToAnswer(site));

  test('keeps the addresses of packed pages', async () => {
    const packed = await buildInto(archive, { config, pack: true, previews: false });
    expect(productsOf(packed).map(({ page }) => page)).toEqual(released.packedPages);
  });
});
