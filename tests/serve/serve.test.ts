import { once } from 'node:events';
import { rmSync, symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { fileArea, label, PRODUCT, tree } from '../support/labels.ts';
import { serve } from '../support/hosts.ts';
import { scratch } from '../support/scratch.ts';
import { buildInto, cli, productOf } from '../support/site.ts';

const NAME = 'a #1é.html';
let archive, site, base, secret, dataUrl;

async function dataLinkOf(server, directory) {
  const page = new URL(productOf(directory, PRODUCT).page, server);
  return new URL(/href="([^"]*%231[^"]*)"/.exec(await (await fetch(page)).text())[1], page);
}

/** Sends the path as it stands, which `fetch` would tidy. */
async function statusOf(path, headers = {}) {
  const [response] = await once(get(base, { path, headers }), 'response');
  return response.resume().statusCode;
}

beforeAll(async () => {
  const body = fileArea(NAME) + fileArea('swapped.tab');
  const files = {
    [`data/${NAME}`]: '0123456789',
    'data/swapped.tab': '',
    'data/stray.txt': 'private',
  };
  archive = scratch(tree({ 'data/a.xml': label({ body }), ...files }));
  secret = join(scratch({ 'secret.txt': 'private' }), 'secret.txt');
  site = await buildInto(archive);
  base = await serve(site);
  dataUrl = await dataLinkOf(base, site);
});

test('listens on loopback, and serves the home page', async () => {
  expect(base).toMatch(/^http:\/\/127\.0\.0\.1:/);
  const { status, headers } = await fetch(base);
  expect([status, headers.get('content-type')]).toEqual([200, 'text/html; charset=utf-8']);
  expect(headers.has('content-security-policy')).toBe(false);
});

test('data links work, sandboxed, whether in place or copied', async () => {
  const copied = await buildInto(archive, { copyData: true });
  for (const url of [dataUrl, await dataLinkOf(await serve(copied), copied)]) {
    const response = await fetch(url);
    expect(await response.text()).toBe('0123456789');
    expect(response.headers.get('content-security-policy')).toMatch(/^sandbox(?!.*scripts)/);
  }
});

test('answers range requests', async () => {
  const part = await fetch(dataUrl, { headers: { range: 'bytes=2-4' } });
  expect([part.status, part.headers.get('content-range'), await part.text()]).toEqual([
    206,
    'bytes 2-4/10',
    '234',
  ]);
  expect((await fetch(dataUrl, { headers: { range: 'bytes=50-' } })).status).toBe(416);
});

test('gives out nothing else', async () => {
  const directory = new URL('.', dataUrl).pathname;
  expect(await statusOf(`${directory}swapped.tab`)).toBe(200);
  rmSync(join(archive, 'data/swapped.tab'));
  symlinkSync(secret, join(archive, 'data/swapped.tab'));
  symlinkSync(secret, join(site, 'link.txt'));
  for (const path of [
    `${directory}stray.txt`,
    `${directory}swapped.tab`,
    directory,
    '/link.txt',
    '/.pds4-catalogue.json',
    '/../.site.pds4-cache/scan',
    `/../../../..${secret}`,
    `/${'%2e%2e%2f'.repeat(6)}${secret.slice(1)}`,
    `/${secret}`,
    '/%00',
  ])
    expect([path, await statusOf(path)]).toEqual([path, 404]);
  expect(await statusOf('/%')).toBe(400);
  expect(await statusOf('/', { host: 'example.org' })).toBe(403);
  expect((await fetch(base, { method: 'POST' })).status).toBe(405);
});

test('says so when its port is taken', () => {
  const result = cli('serve', site, '--port', new URL(base).port);
  expect(result).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('the port is in use'),
  });
});
