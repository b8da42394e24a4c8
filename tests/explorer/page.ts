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
      interval: 20,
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

/** The first rows of some columns as the grid shows them, with `null` for a marked constant. */
export function gridTexts(page, columns, rows) {
  return page.evaluate(
    async ([columns, rows]) => {
      const table = document.querySelector('.explorer table');
      const key = (key, ctrlKey) =>
        table.dispatchEvent(new KeyboardEvent('keydown', { key, ctrlKey }));
      const readout = table.closest('[role=tabpanel]').querySelector('.readout');
      const [list, box] = document.querySelectorAll('.explorer .column :is(select, input)');
      const texts = [];
      key('Home', true);
      for (const { field, nth } of columns) {
        list.value = field;
        box.max = box.value = nth + 1;
        list.dispatchEvent(new Event('change', { bubbles: true }));
        while (!readout.textContent) await new Promise((resolve) => setTimeout(resolve));
        const { column } = table.querySelector('#explorer-active-cell').dataset;
        const cells = [...table.querySelectorAll(`td[data-column="${column}"]`)].slice(0, rows);
        texts.push(cells.map((cell) => (cell.matches('.special') ? null : cell.textContent)));
      }
      return texts;
    },
    [columns, rows],
  );
}
