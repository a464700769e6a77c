import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { FuzzyDate } from '@fuzzy-date/core';
import { describe, expect, it } from 'vitest';
import { formPage, mounter } from './page.js';

const bootstrap = (file) =>
  readFileSync(createRequire(import.meta.url).resolve(`bootstrap/dist/${file}`), 'utf8');

export function pickerKeys(browser) {
  describe('the picker', () => {
    const { user, mount } = mounter(browser, 'fuzzy-date-picker');

    it('keeps a year that is no number as typed, and sends nothing that reads as a date', async () => {
      await mount('value-as-typed');
      for (const text of ['44 BC', '1750?', '1980s', '1/2/80', '1e3', '-44', '0000', '1980-04']) {
        await user.fill('Year', text);
        expect([await user.texts('Year'), await user.message()]).toEqual([
          [text],
          'Enter a year from 1 to 9999.',
        ]);
        const sent = await user.formValue();
        expect([sent.includes(text), FuzzyDate.safeFrom(sent).ok, await user.value()]).toEqual([
          true,
          false,
          sent,
        ]);
      }
      await user.fill('Year', '1980');
      await user.focus('Month');
      await browser.type('4');
      await user.fill('Day', '3?');
      expect(FuzzyDate.safeFrom(await user.formValue()).ok).toBe(false);
    });

    it('reads the digits of other scripts, and ignores the wheel', async () => {
      await mount();
      for (const text of ['١٩٨٠', '۱۹۸۰', '१९८०', '１９８０']) {
        await user.fill('Year', text);
        expect([await user.texts('Year'), await user.value()]).toEqual([[text], '1980']);
      }
      await user.fill('Year', '1980');
      await browser.wheelAt(...(await user.centre('Year')));
      expect(await user.value()).toBe('1980');
    });

    it.each([
      ['4', '1980-04'],
      ['12', '1980-12'],
      ['09', '1980-09'],
      ['25', '1980'],
    ])('takes %s in the month list for %s', async (keys, value) => {
      await mount('value="1980"');
      await user.focus('Month');
      await browser.type(keys);
      expect(await user.value()).toBe(value);
    });

    it('keeps a value that is no date when a box is ticked, and does not blur inside', async () => {
      await mount('value="soon" allow-circa');
      await user.run(() => host().addEventListener('blur', () => errors.push('blur')));
      await user.click('Circa');
      await user.focus('Year');
      expect([await user.formValue(), await user.isValid()]).toEqual(['soon', false]);
    });

    it('has "When" above the fields, and first for Tab', async () => {
      await mount('allow-range');
      expect((await user.centre('When'))[1]).toBeLessThan((await user.centre('Year'))[1]);
      await user.focus('When');
      await browser.press('Tab');
      expect(await user.run(() => document.activeElement.ariaLabel)).toBe('Year');
    });

    it('keeps the month list legible in a dark page, open or closed', async () => {
      await mount('', { head: '<style>body { background: #111; color: #fff }</style>' });
      const colours = await user.run(() => {
        const { color, backgroundColor } = getComputedStyle(find('Month').options[1]);
        return [color, backgroundColor, getComputedStyle(find('Month')).appearance];
      });
      expect(colours).toEqual(['rgb(0, 0, 0)', 'rgb(255, 255, 255)', 'none']);
    });

    it('closes its calendar by Escape, and leaves a Bootstrap modal open', async () => {
      browser.files.set('/bootstrap.js', bootstrap('js/bootstrap.bundle.min.js'));
      browser.files.set('/bootstrap.css', bootstrap('css/bootstrap.min.css'));
      const head =
        '<link rel="stylesheet" href="/bootstrap.css"><script src="/bootstrap.js"></script>';
      await user.open(() =>
        formPage(browser, 'fuzzy-date-picker', 'value="1980-04-03" control-class="form-control"', {
          head,
        })
          .replace(
            '<main>',
            '<main class="modal" tabindex="-1"><div class="modal-dialog"><div class="modal-content">',
          )
          .replace(
            '</main>',
            '</div></div></main><script>new bootstrap.Modal("main").show()</script>',
          ),
      );
      const open = () => user.run(() => [all('dialog')[0].open, all('main.show').length > 0]);
      await user.click('Choose a day');
      await browser.press('ArrowRight');
      await browser.press('Enter');
      await user.click('Choose a day');
      expect([await user.value(), await open()]).toEqual(['1980-04-04', [true, true]]);
      await browser.press('Escape');
      await expect.poll(open).toEqual([false, true]);
      await browser.press('Escape');
      await expect.poll(open).toEqual([false, false]);
    });
  });
}
