import { chromium } from 'playwright-core';
import { browserPath } from '../services.js';
import { drivePage } from './page-driver.js';

export async function launchChromium({ forcedColors } = {}) {
  const browser = await chromium.launch({ executablePath: browserPath, args: ['--disable-quic'] });
  const page = await browser.newPage({ forcedColors: forcedColors ? 'active' : 'none' });
  return drivePage(page, browser, () => page.mouse.wheel(0, 120));
}
