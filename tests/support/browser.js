import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished } from 'vitest';
import { browserPath } from './services.js';

/** Runs a suite in Chromium. It gets a function that opens a page, on which any error fails the test. */
export function inBrowser(name, suite) {
  describe.skipIf(!browserPath)(name, () => {
    let browser;
    beforeAll(async () => {
      browser = await chromium.launch({ executablePath: browserPath, args: ['--disable-quic'] });
    });
    afterAll(() => browser.close());
    // A new page takes longer than most tests, so those that ask for nothing special pass one on.
    const idle = [];
    suite(async (options = {}) => {
      const isPlain = !Object.keys(options).length;
      const page = (isPlain && idle.pop()) || (await browser.newPage(options));
      page.setDefaultTimeout(15_000);
      const errors = [];
      page.on('pageerror', (error) => errors.push(error.message));
      onTestFinished(async () => {
        if (isPlain) {
          await page.goto('about:blank');
          await page.mouse.move(0, 0);
          idle.push(page.removeAllListeners());
        } else await page.close();
        expect(errors).toEqual([]);
      });
      return page;
    });
  });
}

export async function axeViolations(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate('axe.run()');
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`);
}

export const overflowsSideways = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth > innerWidth);
