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
    suite(async (options = {}) => {
      const page = await browser.newPage(options);
      page.setDefaultTimeout(15_000);
      const errors = [];
      page.on('pageerror', (error) => errors.push(error.message));
      onTestFinished(async () => {
        await page.close();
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
