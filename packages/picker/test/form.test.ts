import { FuzzyDate } from '@fuzzy-date/core';
import { expect, it } from 'vitest';
import { fc, valueText } from '../../../tests/support/arbitraries.js';
import { withPicker } from './harness.js';

withPicker('as a form control', (mount) => {
  it('submits a year, a month or a day, by button or Enter', async () => {
    const { field, press, submitted } = await mount();
    await press('Save');
    await field('Year').fill('1980');
    await field('Year').press('Enter');
    await field('Month').selectOption('April');
    await press('Save');
    await field('Day').fill('３');
    await press('Save');
    expect(await submitted()).toEqual(
      ['', '1980', '1980-04', '1980-04-03'].map((born) => ({ born })),
    );
  });

  it('shows an error for 31 February, and sends no blank in its place', async () => {
    const { page, field, press, value, message, submitted } = await mount('value="1980-01-31"');
    await field('Month').selectOption('February');
    expect([await field('Day').inputValue(), await value()]).toEqual(['31', '']);
    expect(await message()).toBe('There is no day 31 in 1980-02, which has 29 days.');
    await press('Save');
    expect(await submitted()).toEqual([]);
    expect(await page.evaluate(() => new FormData(document.forms[0]).get('born'))).toBe(
      '1980-02-31',
    );
    await field('Month').selectOption('March');
    expect([await value(), await message()]).toEqual(['1980-03-31', '']);
  });

  it('keeps month and day while the year is retyped', async () => {
    const { field, value, message } = await mount('value="1980-02-29" min-year="1900"');
    await field('Year').fill('');
    expect(await message()).toBe('A month or day needs a year.');
    await field('Year').pressSequentially('1984');
    expect([await value(), await message()]).toEqual(['1984-02-29', '']);
  });

  it.each([
    ['value="1980-04-03"', 'Month', '', 'A day needs a month.'],
    ['value="1980-04"', 'Day', '0', 'Enter the day as a number from 1 to 31.'],
    ['', 'Year', '0', 'Enter a year from 1 to 9999.'],
    ['', 'Year', '1e3', 'Enter a year from 1 to 9999.'],
    ['', 'Year', '9000', 'The latest year allowed is 20'],
    ['min-year="1900"', 'Year', '1899', 'The earliest year allowed is 1900.'],
    ['value="1818/1820"', 'To: Year', '', 'A range needs a year at both ends.'],
    ['value="1818/1820"', 'To: Year', '1817', 'The range is reversed'],
  ])('with %s, %s "%s" is invalid', async (attributes, label, text, cause) => {
    const { picker, field, message } = await mount(attributes);
    await (label === 'Month' ? field(label).selectOption(text) : field(label).fill(text));
    expect(await message()).toContain(cause);
    expect(await picker.evaluate((element) => element.checkValidity())).toBe(false);
  });

  it('keeps and reports a value from the page that is no date', async () => {
    const { page, message } = await mount('value="<b>soon</b>"');
    expect(await message()).toContain('"<b>soon</b>" is not a date');
    expect(await page.evaluate(() => new FormData(document.forms[0]).get('born'))).toBe(
      '<b>soon</b>',
    );
  });

  it('gives back every kind of value unchanged, also after an edit elsewhere in it', async () => {
    const { picker } = await mount();
    const values = fc.sample(valueText(), 300).map((text) => String(FuzzyDate.from(text)));
    const results = await picker.evaluate(
      (element, texts) =>
        texts.map((text) => {
          element.value = text;
          element.querySelector('input').dispatchEvent(new Event('input'));
          return element.checkValidity() && new FormData(element.form).get('born');
        }),
      values,
    );
    expect(results).toEqual(values);
  });

  it('shows the extra controls only when asked, or when the value needs them', async () => {
    const shown = ({ field }) =>
      Promise.all(['Circa', 'Uncertain', 'When', 'Era'].map((label) => field(label).isVisible()));
    expect(await shown(await mount('value="1980"'))).toEqual([false, false, false, false]);
    expect(await shown(await mount('value="../-0043%"'))).toEqual([true, true, true, true]);

    const { field, value } = await mount('allow-circa allow-range allow-bce');
    await field('Year').fill('44');
    await field('Era').selectOption('BC');
    await field('Circa').check();
    await field('When').selectOption('Between');
    await field('To: Year').fill('14');
    expect(await value()).toBe('-0043~/0014~');
  });

  it('is required, resets, and takes the focus from its label', async () => {
    const { page, field, press, value, message, submitted } = await mount('required value="1750~"');
    expect(await page.evaluate(() => document.forms[0].born.labels[0].textContent)).toBe('Born');
    await page.getByText('Born').click();
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.press('Backspace');
    await press('Save');
    expect([await message(), await submitted()]).toEqual(['A date is required.', []]);
    await field('Circa').uncheck();
    await press('Reset');
    expect([await value(), await message()]).toEqual(['1750~', '']);
    expect(await (await mount('required')).message()).toBe('');
  });

  it('is locked by readonly and by a disabled fieldset', async () => {
    const { page, field, press, submitted } = await mount('readonly value="1980"');
    expect([await field('Year').isEditable(), await field('Month').isEnabled()]).toEqual([
      false,
      false,
    ]);
    await press('Save');
    expect(await submitted()).toEqual([{ born: '1980' }]);
    const entries = await page.evaluate(() => {
      document.querySelector('fieldset').disabled = true;
      return [...new FormData(document.forms[0])];
    });
    expect([entries, await field('Year').isDisabled()]).toEqual([[], true]);
  });

  it('fires one input and one change for an edit, and none for an assignment', async () => {
    const { page, picker, field } = await mount('value="1980"');
    await page.evaluate(() => {
      window.heard = [];
      for (const type of ['input', 'change'])
        document.addEventListener(type, ({ target }) =>
          window.heard.push(`${type} ${target.id} ${target.value}`),
        );
    });
    await field('Month').selectOption('May');
    await picker.evaluate((element) => (element.value = '1990'));
    expect(await page.evaluate('heard')).toEqual(['input born 1980-05', 'change born 1980-05']);
  });

  it.each([
    ['Pacific/Kiritimati', '2021-01-01'],
    ['Pacific/Pago_Pago', '2020-12-30'],
  ])('Today in %s is the local day', async (timezoneId, day) => {
    const { page, press, value, picker } = await mount('', { timezoneId });
    await page.clock.setFixedTime(new Date('2020-12-31T10:30Z'));
    await press('Today');
    expect([await value(), await picker.evaluate((element) => element.validity.valid)]).toEqual([
      day,
      true,
    ]);
  });
});
