// The time from setting the HTML of 500 controls until they are painted, in a new page.
import { readFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { browserPath } from '../tests/support/services.js';
import { atMost, median, note } from './measure.js';

const COUNT = 500;
const ROUNDS = 15;

const MARKUP = {
  native: '<input type="date" name="born" value="1980-04-03">',
  picker: '<fuzzy-date-picker name="born" value="1980-04-03"></fuzzy-date-picker>',
  input: '<fuzzy-date-input name="born" value="1980-04-03"></fuzzy-date-input>',
};

const script = (name) =>
  readFileSync(new URL(`../packages/picker/dist/fuzzy-date-${name}.js`, import.meta.url), 'utf8');

/* global document, requestAnimationFrame */
async function render(html) {
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  await frame();
  const start = performance.now();
  document.forms[0].innerHTML = html;
  await frame();
  return performance.now() - start;
}

export async function run() {
  if (!browserPath) return note('rendering the form controls', 'needs Chromium');
  const browser = await chromium.launch({ executablePath: browserPath });
  const times = { native: [], picker: [], input: [] };
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, markup] of Object.entries(MARKUP)) {
      const page = await browser.newPage();
      await page.setContent('<!doctype html><html lang="en"><form></form>');
      if (name !== 'native') await page.addScriptTag({ content: script(name) });
      times[name].push(await page.evaluate(render, `<div>${markup}</div>`.repeat(COUNT)));
      await page.close();
    }
  }
  await browser.close();
  const [native, picker, input] = Object.values(times).map(median);
  atMost(`rendering ${COUNT} pickers against native date inputs`, picker, native, 5, 'ms');
  atMost(`rendering ${COUNT} text inputs against native date inputs`, input, native, 2.5, 'ms');
}
