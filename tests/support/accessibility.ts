import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setLook } from './browser.ts';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** What axe finds wrong in a part of the page, one line for each rule. */
export async function axeFaults(page, part = 'html', options = {}) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE);
  // Describing the thousands of elements that pass would take longer than testing them.
  const settings = { preload: false, resultTypes: ['violations'], ...options };
  return page.evaluate(
    async ([context, all]) => {
      const { violations } = await window.axe.run(context === 'html' ? document : context, all);
      return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    },
    [part, settings],
  );
}

/** The faults of a whole page, sideways scrolling included: dark on a phone, and light on a desk. */
export async function faultsInBothLooks(page, options) {
  const faults = [];
  for (const [colorScheme, width] of [
    ['dark', 360],
    ['light', 1280],
  ]) {
    await setLook(page, colorScheme, width, 800);
    const found = await axeFaults(page, 'html', options);
    if ((await page.evaluate(() => document.documentElement.scrollWidth)) > width)
      found.push('scrolls sideways');
    faults.push(...found.map((fault) => `${colorScheme}: ${fault}`));
  }
  return faults;
}

/** The rule of WCAG 2.2 that axe leaves out unless it is asked. */
export const WITH_TARGET_SIZE = { rules: { 'target-size': { enabled: true } } };
