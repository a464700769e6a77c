// The suites share one browser of each engine, since starting one takes longer than its tests.
import { expect, it } from 'vitest';
import { inEachEngine } from '../../../../tests/support/engines/index.js';
import { beforeScript } from './before-script.js';
import { axeViolations, bothElements, ELEMENTS, INVALID } from './both-elements.js';
import { mounter } from './page.js';
import { pickerKeys } from './picker-keys.js';
import { randomEntry } from './random-entry.js';
import { textInput } from './text-input.js';

inEachEngine((browser) => {
  for (const suite of [bothElements, pickerKeys, textInput, beforeScript, randomEntry])
    suite(browser);
});

// WebKit has no forced colours.
inEachEngine(
  (browser) => {
    it.each(Object.entries(ELEMENTS))(
      '%s has no axe violations in forced colours',
      async (tag, { enter }) => {
        const { user, mount } = mounter(browser, tag);
        await mount();
        await enter(browser, user, INVALID);
        await browser.press('Enter');
        expect(await user.run(() => matchMedia('(forced-colors: active)').matches)).toBe(true);
        expect(await axeViolations(browser)).toEqual([]);
      },
    );

    it('shows the selected day in forced colours', async () => {
      const { user, mount } = mounter(browser, 'fuzzy-date-picker');
      await mount('value="1980-04-03"');
      await user.click('Choose a day');
      const [day, sheet] = await user.run(() =>
        [find('3'), all('dialog')[0]]
          .map((node) => getComputedStyle(node))
          .map((style) => [style.color, style.backgroundColor]),
      );
      expect([day, await axeViolations(browser)]).toEqual([sheet.toReversed(), []]);
    });
  },
  { only: ['chromium', 'firefox'], forcedColors: true },
);
