import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer, get } from 'node:http';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { gunzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { fromDataScript } from '../../src/search/store/data-script.ts';
import { crowd } from '../support/archives.ts';
import { scratch } from '../support/scratch.ts';
import { movedSampleSite } from '../support/shared-sites.ts';
import {
  cli,
  CLI,
  filesOf,
  parseLines,
  readText,
  SAMPLE,
  SAMPLE_SETTINGS,
} from '../support/site.ts';
import { snapshot } from '../support/snapshot.ts';

const running = new Set();
afterAll(() => running.forEach((child) => child.kill('SIGKILL')));

async function browse(args, env = {}) {
  const child = spawn(process.execPath, [CLI, 'browse', ...args, '--port', '0'], {
    env: { ...process.env, XDG_CACHE_HOME: scratch(), ...env },
  });
  running.add(child);
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += text));
  const [url] = await once(createInterface(child.stdout), 'line');
  return {
    url,
    text: async (path) => (await fetch(url + path)).text(),
    says: (words) => expect.poll(() => stderr, { timeout: 60_000 }).toContain(words),
    stop: () => child.kill('SIGINT') && once(child, 'exit'),
  };
}

const manifestOf = (script) => JSON.parse(gunzipSync(fromDataScript(script)).toString());

describe('the sample', () => {
  let site;
  beforeAll(async () => {
    site = await browse([SAMPLE, '--config', SAMPLE_SETTINGS, '--no-open']);
    return site.stop;
  });

  test('has its address on the first line, and no search until the index is whole', async () => {
    expect(site.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    const early = manifestOf(await site.text('search/manifest.js'));
    await site.says('Search is ready');
    const whole = manifestOf(await site.text('search/manifest.js'));
    expect([{ format: whole.format, pending: true }, whole]).toContainEqual(early);
    expect(whole.count).toBeGreaterThan(60);
  });

  test('answers every address of a built site with its bytes, in any order', async () => {
    const built = await movedSampleSite();
    // Previews and lists are asked for before the pages that link to them.
    const paths = filesOf(built).filter((path) => !path.startsWith('.'));
    const differing = [];
    for (const path of paths) {
      const response = await fetch(site.url + path.split('/').map(encodeURIComponent).join('/'));
      const bytes = Buffer.from(await response.arrayBuffer());
      if (!bytes.equals(readFileSync(join(built, path)))) differing.push(path);
    }
    expect(paths.length).toBeGreaterThan(400);
    expect(differing).toEqual([]);
    expect(await site.text('')).toBe(readText(built, 'index.html'));
  });

  test('has the guards of serve', async () => {
    const { port } = new URL(site.url);
    const status = async (path, headers = {}) => {
      const [response] = await once(get({ host: '127.0.0.1', port, path, headers }), 'response');
      return response.resume().statusCode;
    };
    expect(await status('/', { host: 'example.org' })).toBe(403);
    for (const path of [
      '/archive/../settings.json',
      '/archive/%2e%2e/intro.md',
      '/.render.json',
      '/products/00/x.html',
    ])
      expect(await status(path), path).toBe(404);
    const part = await fetch(`${site.url}archive/readme.txt`, { headers: { range: 'bytes=0-3' } });
    expect([part.status, await part.text()]).toEqual([
      206,
      readText(SAMPLE, 'readme.txt').slice(0, 4),
    ]);
    expect(part.headers.get('content-security-policy')).toContain('sandbox');
  });
});

test('only the cache is written, two may run at once, and a restart shows a changed label', async () => {
  const archive = scratch({ ...crowd(3), 'secret.txt': 'No label names this.' });
  const env = { XDG_CACHE_HOME: scratch() };
  const before = snapshot(archive);
  const first = await browse([archive, '--no-open'], env);
  const second = await browse([archive, '--no-open'], env);
  const { page } = parseLines(await first.text('data/products.jsonl')).find(
    ({ title }) => title === 'Reading 1',
  );
  expect(await second.text(page)).toBe(await first.text(page));
  expect(await first.text('archive/secret.txt')).toBe('Not found.\n');
  expect(await Promise.all([first.stop(), second.stop()])).toEqual([
    [130, null],
    [130, null],
  ]);
  expect(snapshot(archive)).toEqual(before);
  expect(readdirSync(env.XDG_CACHE_HOME)).toEqual(['pds4-catalogue']);
  expect(filesOf(env.XDG_CACHE_HOME).filter((path) => path.endsWith('.html'))).toEqual([]);

  const label = join(archive, 'data/p1.xml');
  writeFileSync(label, readText(label).replace('Reading 1', 'Retitled'));
  const again = await browse([archive, '--no-open'], env);
  expect(await again.text(page)).toContain('Retitled');
  await again.stop();
});

test('the browser is opened, and a missing one gets advice', async () => {
  const archive = scratch(crowd(1));
  const opened = join(scratch(), 'opened');
  const browser = join(scratch(), 'browser');
  appendFileSync(browser, `#!/bin/sh\necho "$1" > "${opened}"\n`, { mode: 0o755 });
  const site = await browse([archive], { BROWSER: browser });
  await expect
    .poll(() => existsSync(opened) && readText(opened), { timeout: 30_000 })
    .toBe(`${site.url}\n`);
  await site.stop();

  const without = await browse([archive], { BROWSER: join(archive, 'no-such-program') });
  await without.says(`No browser could be started. Open ${without.url}`);
  expect(await without.text('')).toContain('<h1');
  await without.stop();
});

test('a busy port is named before any label is read', async () => {
  const other = createServer();
  await once(other.listen(0, '127.0.0.1'), 'listening');
  const { port } = other.address();
  const { status, stdout, stderr } = cli('browse', SAMPLE, '--port', String(port), '--no-open');
  other.close();
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toBe(
    `Cannot listen on 127.0.0.1:${port}: the port is in use. Try another --port.\n`,
  );
});
