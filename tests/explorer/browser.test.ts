import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { axeFaults } from '../support/accessibility.ts';
import { launchBrowser, openPage, setLook } from '../support/browser.ts';
import { serve } from '../support/hosts.ts';
import { scratch } from '../support/scratch.ts';
import { buildInto, productOf } from '../support/site.ts';
import { dataHost } from './hosts.ts';
import { LARGE, madeArchive, SERIES } from './made-archive.ts';
import { expectText, explore, giveFile, onDisk, press, saved, showTab, type } from './page.ts';

const archive = madeArchive();
let browser, site, served, page, errors;
beforeAll(async () => {
  site = await buildInto(archive, { previews: false });
  [browser, served] = await Promise.all([launchBrowser({ pixels: true }), serve(site)]);
  ({ page, errors } = await openPage(browser, { viewport: { width: 1000, height: 700 } }));
});
afterEach(() => expect(errors.splice(0)).toEqual([]));
afterAll(() => browser?.close());

const visit = (name, base = served) => page.goto(base + productOf(site, `:${name}`).page);

async function open(name, way = 'served') {
  await visit(name, way === 'served' ? served : onDisk(site));
  await explore(page);
  if (way !== 'served') await giveFile(page, join(archive, `data/${name}.dat`));
  await expectText(page, '.readout', /\w/);
}

async function keys(...names) {
  for (const name of names) await page.keyboard.press(name);
}

/** The colour of the picture at a share of its width and height. */
const colourAt = (x, y) =>
  page.$eval(
    '.picture canvas',
    (canvas, [x, y]) => [
      ...canvas.getContext('2d').getImageData(x * canvas.width, y * canvas.height, 1, 1).data,
    ],
    [x, y],
  );

describe.each(['served', 'from a disk'])('a large file, %s', (way) => {
  it('has the right last row, by the scroll bar, by number and by key', async () => {
    await open('table', way);
    await page.$eval('.grid', (grid) => (grid.scrollTop = grid.scrollHeight));
    await expectText(page, 'tbody tr:last-child > *', '400,000,000,18446744073709551614,0.1');
    await type(page, 'row', 123_456_789);
    await expectText(page, '.readout', 'Row 123,456,789, count: 0');
    await keys('Control+End');
    await expectText(page, '.readout', 'Row 400,000,000, level: 0.1');
    await page.hover('.grid');
    await page.mouse.wheel(0, -26 * 3);
    await expectText(page, 'tbody tr:last-child > th', '399,999,998');
  });

  it('has the right last pixel, read and drawn', async () => {
    await open('image', way);
    await type(page, 'y', LARGE.side);
    await type(page, 'x', LARGE.side);
    await expectText(page, '.readout', 'Line 50,000, Sample 50,000: 32767.5 K (stored as 65535)');
    await page.focus('.picture canvas');
    await keys(...'+'.repeat(14));
    await type(page, 'high', 32767.5);
    await expect.poll(() => colourAt(0.5, 0.52), { timeout: 15_000 }).toEqual([255, 255, 255, 255]);
  });
});

describe('a table', () => {
  it('loads no code until it is explored, and gives the focus back', async () => {
    await visit('series');
    const loaded = () =>
      page.evaluate(() =>
        performance.getEntries().some(({ name }) => name.includes('assets/explorer')),
      );
    expect(await loaded()).toBe(false);
    await explore(page);
    await expectText(page, 'tbody tr:first-child > td', '0,0,<b>0</b>');
    expect(await loaded()).toBe(true);
    await keys('Escape');
    await page.waitForSelector('.explorer', { state: 'detached' });
    expect(await page.evaluate(() => document.activeElement.textContent.trim())).toBe('Explore');
  });

  it('sorts, selects and saves by keyboard', async () => {
    await open('series');
    await keys('ArrowRight', 's');
    await expectText(page, '.coverage', 'All 500 rows are sorted by heat, ascending.');
    await page.click('th[aria-sort=ascending]');
    await expectText(page, '.readout', 'Row 31, heat: 100 K');
    await keys('Shift+ArrowDown', 'Shift+ArrowLeft');
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await keys('Control+c');
    await expect
      .poll(() => page.evaluate(() => navigator.clipboard.readText()))
      .toMatch(/^time,heat \(K\)\s+30,100\s+131,100\s+$/);
    await press(page, 'save');
    expect(await saved(page, () => page.click('.save button'))).toEqual({
      name: 'series-sorted-rows-1-2.csv',
      rows: [
        ['time', 'heat (K)'],
        ['30', '100'],
        ['131', '100'],
      ],
    });
  });

  it('plots the spectrum in one row', async () => {
    await open('spectra');
    await showTab(page, 'One row');
    await type(page, 'plotted-row', 2);
    await expectText(page, '.coverage', 'Row 2: 9 of 9 values are drawn.');
    await page.hover('.u-over');
    await expectText(page, '.readout', 'Repetition: 5 · counts: 13');
  });

  it('plots, zooms to a dragged box, and saves the rows in it', async () => {
    await open('series');
    await showTab(page, 'Plot');
    await expectText(page, '.coverage', '500 points from 500 rows.');
    const { x, y, width, height } = await page.locator('.u-over').boundingBox();
    await page.mouse.move(x + width / 2, y + 2);
    await page.mouse.down();
    await page.mouse.move(x + width - 2, y + height / 2, { steps: 3 });
    await page.evaluate(() => {
      window.labels = [];
      CanvasRenderingContext2D.prototype.fillText = (text) => window.labels.push(text);
    });
    await page.mouse.up();
    const lowestTick = () => Math.min(...window.labels.map(Number).filter(Number.isFinite));
    await expect
      .poll(() => page.evaluate(lowestTick))
      .toSatisfy((tick) => tick >= 50 && tick <= 60);
    const rows = (await saved(page, () => press(page, 'save'))).rows.slice(1);
    expect(rows.length).toBeGreaterThan(115);
    expect(rows.filter(([time, heat]) => time < 248 || heat < 49)).toEqual([]);
    await expectText(page, '.readout', /^Row \d+ · time: 49\d · heat: \d+ K$/);
    await press(page, 'add');
    await expectText(page, '.coverage', '1,000 points from 500 rows.');
  });
});

describe('a cube', () => {
  it('lies as the label says, and gives the value under the pointer', async () => {
    await open('cube');
    await page.uncheck('[name=to-scale]');
    await page.selectOption('[name=limits]', 'range');
    expect(await colourAt(0.95, 0.95)).toEqual([0, 0, 0, 255]);
    expect(await colourAt(0.05, 0.05)).toEqual([255, 255, 255, 255]);
    await page.hover('.picture canvas', { position: { x: 5, y: 5 } });
    await expectText(page, '.readout', 'Line 8, Sample 8: 83');
    await type(page, 'plane', 5);
    await expectText(page, '.coverage', 'run from 40 to 103');
    await page.selectOption('[name=map]', 'viridis');
    expect(await colourAt(0.05, 0.05)).toEqual([0xfd, 0xe7, 0x25, 255]);
  });

  it('gives a profile and a spectrum by keyboard', async () => {
    await open('cube');
    await page.focus('.picture canvas');
    await keys('ArrowUp', 'Shift+ArrowLeft', 'Shift+ArrowLeft');
    await expectText(page, '.profile figcaption', 'from Line 6, Sample 5 to Line 6, Sample 7');
    await expectText(page, '.spectrum figcaption', 'Every Band at Line 6, Sample 7');
    await page.hover('.spectrum .u-over');
    await expectText(page, '.spectrum b', '600: 66');
    await expectText(page, '.planes .muted', 'Wavelength (nm): 600');
  });
});

describe('a page that cannot read its file', () => {
  it('says why, questions another name, and asks only once', async () => {
    await visit('series', onDisk(site));
    await explore(page);
    await expectText(page, '.ask', 'opened from a disk');
    await giveFile(page, join(scratch({ 'other.dat': SERIES.slice(0, 100) }), 'other.dat'));
    await expectText(page, '.failure', 'You chose other.dat, but the label describes series.dat.');
    await press(page, 'other-way');
    await expectText(page, '.warnings', 'The file has 100 bytes, but the label says');
    await expectText(page, '.coverage', 'The file ends after');
    await page.click('.about button');
    await giveFile(page, join(archive, 'data/series.dat'));
    await expectText(page, '.about', 'series.dat (');
    await press(page, 'close');
    await explore(page);
    await expectText(page, '.readout', 'Row 1, time: 0');
    expect(await page.textContent('.warnings')).toBe('');
  });

  it("takes the reader's copy of a file that the archive lacks", async () => {
    await visit('absent');
    await explore(page);
    await expectText(page, '.ask', 'no link to the data file');
    await giveFile(page, join(scratch({ 'absent.dat': SERIES }), 'absent.dat'));
    await expectText(page, '.readout', 'Row 1, time: 0');
  });

  it('reads from the host of --data-url in a packed site, and names a lack of CORS', async () => {
    const host = await dataHost(Buffer.from(SERIES), 'private');
    const packed = await buildInto(archive, { previews: false, pack: true, dataUrl: host.url });
    await page.goto(onDisk(packed) + productOf(packed, ':series').page);
    await explore(page);
    await expectText(page, '.failure', 'does not let other sites read its files (CORS)');
    // The browser may log the refusal.
    errors.length = 0;
    host.habit = 'honest';
    await press(page, 'other-way');
    await expectText(page, '.readout', 'Row 1, time: 0');
    expect(await page.textContent('.about')).not.toMatch('downloaded');
  });

  it('keeps a dropped folder for the next page', async () => {
    await visit('series', onDisk(site));
    await explore(page);
    await expectText(page, '.ask', 'drop');
    const protocol = await page.context().newCDPSession(page);
    const data = { items: [], files: [archive], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop']) {
      await protocol.send('Input.dispatchDragEvent', { type, x: 500, y: 500, data });
    }
    await expectText(page, '.readout', 'Row 1, time: 0');
    await visit('cube', onDisk(site));
    await explore(page);
    await expectText(page, '.readout', 'Line 5, Sample 5: 56');
  });
});

it('is accessible and fits, dark at 360 px and light at 1000 px', async () => {
  const checkThisLook = async () => {
    expect(await axeFaults(page, '.explorer')).toEqual([]);
    const body = page.locator('.explorer .body');
    expect(await body.evaluate((own) => own.scrollWidth - own.clientWidth)).toBe(0);
  };
  // Each view opens on the phone, where it has the least room.
  const check = async () => {
    await checkThisLook();
    await setLook(page, 'light', 1000, 700);
    await checkThisLook();
    await setLook(page, 'dark', 360, 700);
  };
  await setLook(page, 'dark', 360, 700);
  await open('series');
  await press(page, 'save');
  await check();
  await showTab(page, 'Plot');
  await expectText(page, '.coverage', 'points');
  await check();
  await open('cube');
  await check();
  await visit('absent');
  await explore(page);
  await expectText(page, '.ask', 'Choose');
  await check();
});
