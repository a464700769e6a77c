import { expect, it } from 'vitest';
import { axeViolations, overflowsSideways } from '../../../tests/support/browser.js';
import { withPicker } from './harness.js';

withPicker('options and appearance', (mount) => {
  it.each([
    ['', 'April'],
    ['month-format="LLL"', 'Apr'],
    ['month-format="LL"', '04'],
    ['locale="pl"', 'kwiecień'],
    ['locale="th"', 'เมษายน'],
    ['locale="not a tag"', 'April'],
  ])('names months with %s', async (attributes, name) => {
    expect(
      await (await mount(attributes)).field('Month').locator('[value="4"]').textContent(),
    ).toBe(name);
  });

  it("lets the page's classes and properties style it", async () => {
    const head =
      '<style>@layer utilities { .wide { padding-left: 21px } } #born { --fuzzy-date-radius: 7px }</style>';
    const { field } = await mount('control-class="wide"', { head });
    for (const label of ['Year', 'Month', 'Day']) {
      const style = await field(label).evaluate((control) => [
        getComputedStyle(control).paddingLeft,
        getComputedStyle(control).borderRadius,
      ]);
      expect(style).toEqual(['21px', '7px']);
    }
  });

  it('takes text, markup or nothing for Today', async () => {
    const count = ({ page }, name) => page.getByRole('button', { name, exact: true }).count();
    expect(await count(await mount('today="<b>Now</b>"'), '<b>Now</b>')).toBe(1);
    expect(await count(await mount('', { children: '<b slot="today">Now</b>' }), 'Now')).toBe(1);
    expect(await count(await mount('', { children: '\n<b>Now</b>\n' }), 'Now')).toBe(1);
    expect(await count(await mount('today="off"'), 'Today')).toBe(0);
  });

  it('takes defaults for all pickers, under its own settings', async () => {
    const { page, field, message } = await mount('value="1980-02" month-format="LLL"');
    await page.evaluate(() => {
      const defaults = {
        locale: 'de',
        monthFormat: 'LL',
        texts: { day: 'Tag' },
        messages: { invalid_day: 'Diesen Tag gibt es nicht.' },
      };
      customElements.get('fuzzy-date-picker').setDefaults(defaults);
    });
    await field('Tag').fill('30');
    expect([await message(), await field('Month').locator('[value="3"]').textContent()]).toEqual([
      'Diesen Tag gibt es nicht.',
      'Mär',
    ]);
  });

  it('survives cloning and properties set before it is defined', async () => {
    const { picker } = await mount('value="1980"');
    const result = await picker.evaluate((element) => {
      const early = document.implementation.createHTMLDocument().createElement('fuzzy-date-picker');
      Object.assign(early, { value: '1750~', minYear: 1700 });
      const clone = element.cloneNode(true);
      document.body.append(clone, early);
      return [
        clone.value,
        clone.childElementCount - element.childElementCount,
        early.valueAsFuzzyDate.approximate,
        early.getAttribute('min-year'),
      ];
    });
    expect(result).toEqual(['1980', 0, true, '1700']);
  });

  it.each(['light', 'dark'])(
    'has no axe violations and fits 320 px, in %s',
    async (colorScheme) => {
      const head =
        '<meta name="color-scheme" content="light dark"><style>html { background: Canvas }</style>';
      const { page, field, press } = await mount('value="-0043-03-15%/0014-02-03%"', {
        head,
        colorScheme,
        viewport: { width: 320, height: 640 },
      });
      await field('To: Day').fill('31');
      expect([await axeViolations(page), await overflowsSideways(page)]).toEqual([[], false]);
      await press('From: Choose a day');
      const { x, width } = await page.getByRole('dialog').boundingBox();
      expect([await axeViolations(page), x >= 0 && x + width <= 320]).toEqual([[], true]);
    },
  );
});
