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
      ['0403', '1980-04-03'],
      ['1231', '1980-12-31'],
    ])('takes %s in the month list for %s', async (keys, value) => {
      await mount('value="1980"');
      await user.focus('Month');
      await browser.type(keys);
      expect(await user.value()).toBe(value);
    });

    it.each(['13', '25', '403', '1304'])('shows and refuses the month %s', async (keys) => {
      await mount('value="1980-04"');
      await user.focus('Month');
      await browser.type(keys);
      expect([await user.texts('Month'), await user.isValid()]).toEqual([[keys], false]);
      expect(await user.formValue()).toBe(`1980-${keys}`);
      await user.focus('Year');
      await browser.press('Tab');
      await browser.type('5');
      expect(await user.value()).toBe('1980-05');
      expect(await user.run(() => find('Month').length)).toBe(13);
    });

    it('asks for a short year in full, unless its era is shown', async () => {
      await mount('value="0080"');
      expect([await user.texts('Year'), await user.formValue()]).toEqual([['0080'], '0080']);
      await user.fill('Year', '80');
      expect([await user.isValid(), await user.message()]).toEqual([false, '']);
      await browser.press('Tab');
      expect(await user.message()).toBe('Enter the year with four digits, such as 1980 or 0080.');
      expect(FuzzyDate.safeFrom(await user.formValue()).ok).toBe(false);
      await user.run(() => void (host().allowBce = true));
      expect([await user.texts('Era'), await user.value()]).toEqual([['ce'], '0080']);
    });

    it('does not move the page when an emptied range is left', async () => {
      await mount('value="1750~/1760~"');
      for (const name of ['From: Year', 'To: Year']) await user.fill(name, '');
      const before = await user.centre('Save');
      await user.focus('Save');
      await expect.poll(() => user.run(() => all(':checked[type]').length)).toBe(0);
      expect(await user.centre('Save')).toEqual(before);
    });

    it.each(['44 BC', '80'])('hands the refused year %s to a new element', async (year) => {
      await mount('value-as-typed value="1980-04-03"');
      await user.fill('Year', year);
      await user.run(() =>
        host().replaceWith(Object.assign(host().cloneNode(), { value: host().value })),
      );
      expect([await user.texts('Year', 'Month', 'Day'), await user.isValid()]).toEqual([
        [year, '4', '3'],
        false,
      ]);
    });

    it('sets only the first row of a range to today', async () => {
      await mount('value="1980~/9000~"');
      await user.click('Today');
      const today = await user.run(() => new Date().toLocaleDateString('sv'));
      expect(await user.value()).toBe(`${today}~/9000-12-31~`);
    });

    it('keeps what qualifies a blank only while the focus is inside', async () => {
      await mount('allow-circa allow-uncertain');
      await user.click('Circa');
      await user.click('Uncertain');
      await user.fill('Year', '1750');
      expect(await user.value()).toBe('1750%');
      await user.fill('Year', '');
      await user.click('Save');
      await expect.poll(() => user.run(() => all(':checked[type]').length)).toBe(0);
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
