import { expect, it } from 'vitest';
import { withPicker } from './harness.js';

const focused = (picker) =>
  picker.evaluate(
    ({ shadowRoot }) =>
      shadowRoot.activeElement?.ariaLabel ??
      shadowRoot.activeElement?.textContent ??
      document.activeElement.ariaLabel,
  );

withPicker('the calendar', (mount) => {
  it('picks a day, or none, by mouse', async () => {
    const { page, press, value } = await mount('value="1582-10"');
    await press('Choose a day');
    expect(await page.locator('[role=gridcell]').count()).toBe(31);
    await page.getByRole('gridcell', { name: '10', exact: true }).click();
    expect(await value()).toBe('1582-10-10');
    await press('Choose a day');
    expect(await page.getByRole('gridcell', { selected: true }).innerText()).toBe('10');
    await press('Next month');
    await press('Day unknown');
    expect(await value()).toBe('1582-10');
  });

  it('is reached and worked by keyboard', async () => {
    const { page, picker, value } = await mount('value="1980-01-30"');
    const heading = page.locator('#month');
    for (const [key, expected] of [
      ['Tab', 'Year'],
      ['Tab', 'Month'],
      ['Tab', 'Day'],
      ['Tab', 'Choose a day'],
      ['Enter', '30'],
    ]) {
      await page.keyboard.press(key);
      expect(await focused(picker)).toBe(expected);
    }
    for (const [key, day, month] of [
      ['PageDown', '29', 'February 1980'],
      ['ArrowRight', '1', 'March 1980'],
      ['ArrowDown', '8', 'March 1980'],
      ['Home', '2', 'March 1980'],
      ['ArrowUp', '24', 'February 1980'],
      ['End', '1', 'March 1980'],
      ['Shift+PageUp', '1', 'March 1979'],
    ]) {
      await page.keyboard.press(key);
      expect([await focused(picker), await heading.innerText()], key).toEqual([day, month]);
    }
    expect(await value()).toBe('1980-01-30');
    await page.keyboard.press('Space');
    expect([await value(), await focused(picker), await heading.isVisible()]).toEqual([
      '1979-03-01',
      'Choose a day',
      false,
    ]);
  });

  it('keeps Tab inside, and leaves by Escape with nothing changed', async () => {
    const { page, picker, press, value } = await mount('value="1980-04"');
    await press('Choose a day');
    const visited = [];
    for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'ArrowRight', 'Escape']) {
      await page.keyboard.press(key);
      visited.push(await focused(picker));
    }
    expect(visited).toEqual([
      'Day unknown',
      'Cancel',
      'Previous month',
      'Next month',
      '1',
      '2',
      'Choose a day',
    ]);
    expect(await value()).toBe('1980-04');
  });

  it('stays within the years allowed', async () => {
    const { page, press, value } = await mount('value="1980-12-31" max-year="1980"');
    await press('Choose a day');
    for (const key of ['PageDown', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
    expect(await value()).toBe('1980-12-31');
  });

  it.each([
    ['en-US', 'Sunday'],
    ['de', 'Montag'],
    ['ar-EG', 'السبت'],
  ])('starts the week in %s on %s', async (lang, weekday) => {
    const { page, press } = await mount('value="1980-04"', { html: `lang="${lang}"` });
    await press('Choose a day');
    expect(await page.locator('th').first().getAttribute('abbr')).toBe(weekday);
  });

  it('mirrors the arrow keys from right to left', async () => {
    const { page, press, value } = await mount('value="1980-04-10"', {
      html: 'lang="he" dir="rtl"',
    });
    await press('Choose a day');
    for (const key of ['ArrowLeft', 'Enter']) await page.keyboard.press(key);
    expect(await value()).toBe('1980-04-11');
  });
});
