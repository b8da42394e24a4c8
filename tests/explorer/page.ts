import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'csv-parse/sync';
import { expect } from 'vitest';

export const onDisk = (site) => `${pathToFileURL(join(site))}/`;

export const press = (page, name) => page.click(`.explorer [name="${name}"]:visible`);
export const showTab = (page, name) => page.getByRole('tab', { name }).click();
export const explore = (page, nth = 0) => page.locator('[data-explore]').nth(nth).click();
export const giveFile = (page, path) => page.setInputFiles('.explorer [name=file]', path);

/** Waits for a part of the panel on show to have this text. */
export const expectText = (page, selector, text) =>
  expect
    .poll(() => page.locator(`.explorer ${selector}:visible`).allTextContents().then(String), {
      timeout: 15_000,
    })
    .toMatch(text);

export async function type(page, name, value) {
  const box = page.locator(`.explorer [name="${name}"]:visible`);
  await box.fill(String(value));
  await box.press('Enter');
}

/** Does something that saves a CSV file, and gives its name and rows. */
export async function saved(page, action) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  const rows = parse(readFileSync(await download.path()), { bom: true });
  return { name: download.suggestedFilename(), rows };
}

/**
 * Runs in the page, since a round trip for each step would be slow. Opens one object, and gives
 * the first rows of some columns as the grid shows them, or with no columns all its CSV.
 */
async function readInPage([nth, columns]) {
  const until = async (look) => {
    while (!look()) await new Promise((resolve) => setTimeout(resolve));
    return look();
  };
  const inDialog = (selector) => document.querySelector(`.explorer ${selector}`);
  if (!inDialog('.body')) document.querySelectorAll('[data-explore]')[nth].click();
  await until(() => inDialog('[role=tab]'));
  const tabs = [...document.querySelectorAll('.explorer [role=tab]')];
  tabs.find(({ textContent }) => /Table|Values/.test(textContent)).click();
  const result = { about: inDialog('.about').textContent, texts: [] };
  const [list, box] = document.querySelectorAll('.explorer .column :is(select, input)');
  for (const column of columns ?? []) {
    list.value = column.field;
    box.max = box.value = column.nth + 1;
    list.dispatchEvent(new Event('change', { bubbles: true }));
    await until(() => inDialog('.readout').textContent);
    const index = inDialog('#explorer-active-cell').dataset.column;
    const cells = [...document.querySelectorAll(`.explorer td[data-column="${index}"]`)];
    result.texts.push(
      cells.slice(0, 3).map((cell) => (cell.matches('.special') ? null : cell.textContent)),
    );
  }
  if (!columns) {
    const { createObjectURL } = URL;
    const saving = new Promise((resolve) => (URL.createObjectURL = (blob) => resolve(blob) ?? '#'));
    HTMLAnchorElement.prototype.click = () => {};
    inDialog('.save button').click();
    result.csv = await (await saving).text();
    URL.createObjectURL = createObjectURL;
  }
  inDialog('[name=close]').click();
  await until(() => !inDialog('.body'));
  return result;
}

export const readObject = (page, nth, columns) => page.evaluate(readInPage, [nth, columns]);
