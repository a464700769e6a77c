import puppeteer from 'puppeteer-core';
import { vi } from 'vitest';
import { firefoxPath } from '../services.js';
import { drivePage } from './page-driver.js';

export async function launchFirefox({ forcedColors } = {}) {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: firefoxPath,
    timeout: 90_000,
    extraPrefsFirefox: { 'browser.display.document_color_use': forcedColors ? 2 : 1 },
  });
  const page = await browser.newPage();
  const isLoaded = (url) =>
    page.evaluate(`location.href === '${url}' && document.readyState === 'complete'`);
  return {
    ...drivePage(page, browser, () => page.mouse.wheel({ deltaY: 120 })),
    // Once a page has come from the back-forward cache, Puppeteer misses the end of a navigation.
    async goto(url) {
      await page.evaluate(`void setTimeout(() => location.assign('${url}'))`);
      await vi.waitUntil(() => isLoaded(url).catch(() => false), { timeout: 30_000, interval: 20 });
    },
  };
}
