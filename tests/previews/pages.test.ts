import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { array, column, delimitedTable, hex, tags } from '../data/products.ts';
import { launchBrowser, openPage } from '../support/browser.ts';
import { scratch } from '../support/scratch.ts';
import {
  buildByCommand,
  buildInto,
  filesOf,
  pageOf,
  parseLines,
  productOf,
  readText,
} from '../support/site.ts';
import { pixelRows } from './previewed.ts';

const lidOf = (id) => `urn:nasa:pds:demo:${id === 'all' ? id : `all:${id}`}`;

function label(kind, id, body) {
  const Identification_Area = {
    logical_identifier: lidOf(id),
    version_id: '1.0',
    title: `The ${id}`,
    information_model_version: '1.26.0.0',
    product_class: `Product_${kind}`,
  };
  const root = `Product_${kind}`;
  return `<${root} xmlns="http://pds.nasa.gov/pds4/pds/v1">${tags({ Identification_Area })}${body}</${root}>`;
}

const fileArea = (kind, File, objects) => tags({ [`File_Area_${kind}`]: tags({ File }) + objects });

const references = (reference_type, ids) =>
  tags({
    Reference_List: ids
      .map((id) => tags({ Internal_Reference: { lid_reference: lidOf(id), reference_type } }))
      .join(''),
  });

function observation(id, day, objects, { browse = [], file_size = undefined } = {}) {
  const Time_Coordinates = { start_date_time: `${day}T01Z`, stop_date_time: `${day}T02Z` };
  const body =
    tags({ Observation_Area: { Time_Coordinates } }) +
    references('data_to_browse', browse) +
    fileArea('Observational', { file_name: `${id}.dat`, file_size }, objects);
  return { [`${id}.xml`]: label('Observational', id, body) };
}

/** A browse product of one colour, so that a page's images can be told apart. */
async function browse(colour, format, depicts = []) {
  const image = sharp({ create: { width: 30, height: 20, channels: 3, background: colour } });
  const Encoded_Image = { offset: 0, encoding_standard_id: format.toUpperCase() };
  const body =
    references('browse_to_data', depicts) +
    fileArea('Browse', { file_name: `${colour}.img` }, tags({ Encoded_Image }));
  return {
    [`${colour}.xml`]: label('Browse', colour, body),
    [`${colour}.img`]: await (
      format === 'tiff' ? image.tiff({ compression: 'lzw' }) : image.png()
    ).toBuffer(),
  };
}

const TABLE = delimitedTable(3, [
  column('Time', 'ASCII_Real', { unit: 's' }),
  column('Count', 'ASCII_Integer', { Special_Constants: { missing_constant: -1 } }),
]);
const FRAME = array('SignedByte', { Line: 2, Sample: 2 }, { element: { scaling_factor: 0.5 } });
const STRIP = array('UnsignedByte', { Line: 2, Sample: 400 });
const MEMBERS = 'table frame strip absent short torn red lime blue wavelet sound'.split(' ');

async function archive() {
  const inventory = fileArea(
    'Inventory',
    { file_name: 'all.csv' },
    tags({ Inventory: { offset: 0 } }),
  );
  const wavelet = tags({ Encoded_Image: { offset: 0, encoding_standard_id: 'J2C' } });
  return scratch({
    'all.xml': label('Collection', 'all', inventory),
    'all.csv': MEMBERS.map((id) => `P,${lidOf(id)}::1.0\r\n`).join(''),
    ...observation('table', '2020-01-01', TABLE, { browse: ['red', 'lime'], file_size: 7 }),
    'table.dat': '0.50,9007199254740993\r\n1.50,-1\r\n2.50,7\r\n',
    ...observation('frame', '2020-01-01', FRAME),
    'frame.dat': hex('fd000109'),
    ...observation('strip', '2020-01-09', STRIP),
    'strip.dat': Buffer.alloc(800, 'abc'),
    ...observation('absent', '2020-01-09', TABLE),
    ...observation('short', '2020-01-09', FRAME),
    'short.dat': hex('00'),
    ...observation('torn', '2020-01-09', TABLE),
    'torn.dat': '0.50,1\r\n1.50,2\r\n',
    ...(await browse('red', 'png')),
    ...(await browse('lime', 'tiff')),
    ...(await browse('blue', 'png', ['table'])),
    'wavelet.xml': label('Browse', 'wavelet', fileArea('Browse', { file_name: 'w.jp2' }, wavelet)),
    'w.jp2': 'not decoded',
    ...observation(
      'sound',
      '2020-01-09',
      tags({ Encoded_Audio: { offset: 0, encoding_standard_id: 'WAV' } }),
    ),
    'sound.dat': 'no sound that a browser knows',
  });
}

describe('previews in a built site', () => {
  let [source, site, browser, page, errors] = [];
  beforeAll(async () => {
    source = await archive();
    site = await buildInto(source);
    browser = await launchBrowser();
    ({ page, errors } = await openPage(browser));
  });
  afterAll(() => browser?.close());

  const visit = (id) => page.goto(pathToFileURL(join(site, productOf(site, `:${id}`).page)).href);
  const findingsOf = (id) =>
    parseLines(readText(site, 'data/findings.jsonl')).filter(({ file }) => file === `${id}.xml`);

  /** The first pixel of each image that the selector finds. */
  async function coloursOn(id, selector) {
    await visit(id);
    const directory = dirname(join(site, productOf(site, `:${id}`).page));
    const sources = await page.$$eval(selector, (all) => all.map((i) => i.getAttribute('src')));
    const images = await Promise.all(
      sources.map((src) => pixelRows(readFileSync(join(directory, src)))),
    );
    return images.map(([[pixel]]) => pixel.slice(0, 3).join()).sort();
  }

  it('shows a table and its plot, although file_size is wrong', async () => {
    await visit('table');
    const cells = await page.locator('table.preview td').allTextContents();
    expect(cells).toEqual(['0.50', '9007199254740993', '1.50', 'missing', '2.50', '7']);
    expect(await page.getByRole('img', { name: 'Plot of Count against Time' }).count()).toBe(1);
    expect(findingsOf('table').map(({ code }) => code)).toContain('file-size');
    expect(errors).toEqual([]);
  });

  it('shows an array with its scaled range', async () => {
    await visit('frame');
    const figure = await page.$eval('figure.preview', ({ dataset }) => ({ ...dataset }));
    expect(figure).toEqual({ min: '-1.5', max: '4.5' });
    expect(await page.$eval('figure.preview img', (image) => image.naturalWidth)).toBe(2);
  });

  it('widens a thin strip', async () => {
    await visit('strip');
    const { width, height } = await page.locator('figure.preview img').boundingBox();
    expect(width / height).toBeCloseTo(8, 0);
  });

  it('shows browse images on both products, whichever holds the reference', async () => {
    expect(await coloursOn('table', '.pictures img')).toEqual(['0,0,255', '0,255,0', '255,0,0']);
    expect(await coloursOn('red', '.pictures img')).toEqual(['255,0,0']);
    expect(await coloursOn('blue', '.pictures img')).toEqual(['0,0,255']);
    expect(await coloursOn('frame', '.pictures img')).toEqual([]);
  });

  it('converts TIFF, and says why a picture is not shown', async () => {
    await visit('lime');
    await page.$eval('.pictures img', (image) => image.decode());
    expect(await page.$eval('.pictures img', (image) => image.naturalWidth)).toBe(30);
    expect(pageOf(site, ':wavelet')).toContain(
      'w.jp2 is not the J2C file that its label describes',
    );
  });

  it('loads a sound only when it is played, and leaves a link if it cannot be', async () => {
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    await visit('sound');
    expect(await page.$eval('audio', (player) => player.readyState)).toBe(0);
    expect(requests.filter((url) => url.endsWith('sound.dat'))).toEqual([]);
    await page.$eval('audio', (player) => void player.play().catch(() => undefined));
    await page.getByText('This browser cannot play the file here.').waitFor();
    expect(await page.locator('audio').count()).toBe(0);
    expect(await page.locator('.player a').getAttribute('href')).toMatch(/sound\.dat$/);
  });

  it('gives the collection a gallery of browse images and arrays', async () => {
    await visit('all');
    const titles = await page.locator('.gallery li:has(img)').allTextContents();
    const pictured = ['blue', 'frame', 'lime', 'red', 'strip', 'wavelet'];
    expect(titles.sort()).toEqual(pictured.map((id) => `The ${id}`));
    await page.$$eval('.gallery img', (all) =>
      Promise.all(all.map((image) => Object.assign(image, { loading: 'eager' }).decode())),
    );
  });

  it('gives a search hit its thumbnail', async () => {
    await page.goto(`${pathToFileURL(join(site, 'search.html'))}?q=frame`);
    await page.waitForSelector('#results[data-total="1"]');
    await page.$eval('#results img', (image) => image.decode());
  });

  it('leads from a bar of the timeline to the products of its period', async () => {
    await visit('all');
    await page.locator('.timeline a').first().click();
    await page.waitForSelector('#results[data-total]');
    const titles = await page.$$eval('#results li', (hits) =>
      hits.map((hit) => hit.querySelector('a').textContent.trim()),
    );
    expect(titles.sort()).toEqual(['The frame', 'The table']);
  });

  it.each([
    ['absent', 'is not in this copy', 'is missing'],
    ['short', 'but the file has 1', 'but the file has 1'],
    ['torn', 'the file ends after 2', 'the file ends after 2'],
  ])('gives a sentence and one finding for the %s file', (id, sentence, finding) => {
    const text = pageOf(site, `:${id}`);
    expect(text).toMatch(new RegExp(`No preview\\.[^<]*${sentence}`));
    expect(text).not.toContain('class="preview"');
    expect(findingsOf(id).filter(({ message }) => message.includes(finding))).toHaveLength(1);
  });

  it('leaves previews out with --no-previews, and keeps the fields', () => {
    const plain = buildByCommand(source, '--no-previews');
    for (const id of MEMBERS) {
      expect(pageOf(plain, `:${id}`)).not.toMatch(/class="(preview|quick-look|pictures)"/);
    }
    expect(pageOf(plain, ':table')).toContain('<th scope="row">Count<');
    const images = (root) => filesOf(root).filter((path) => path.startsWith('previews'));
    expect([images(plain).length, images(site).length > 0]).toEqual([0, true]);
  });
});
