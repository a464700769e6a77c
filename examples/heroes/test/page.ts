import { de } from '@fuzzy-date/locales';
import { expect, it } from 'vitest';
import { axeViolations, inBrowser, overflowsSideways } from '../../../tests/support/browser.js';
import { newDatabase, releasedDatabase, start } from './harness.js';

inBrowser('the page', (newPage) => {
  async function open(options?, database?) {
    const server = await start(database ?? (await newDatabase()));
    const page = await newPage({ locale: 'en-US', ...options });
    const origins = new Set();
    page.on('request', (request) => origins.add(new URL(request.url()).origin));
    await page.goto(server.url);
    await page.locator('tbody tr').first().waitFor();
    const press = (name) => page.getByRole('button', { name, exact: true }).click();
    const poll = (read) => expect.poll(read, { timeout: 10_000 });
    const firstRow = () =>
      poll(() => page.locator('tbody tr').first().locator('th, td[data-label]').allInnerTexts());
    const focused = () => poll(() => page.locator(':focus').getAttribute('aria-label'));
    return { ...server, focused, page, origins, press, poll, firstRow };
  }

  it('adds, edits and deletes a hero, with errors beside the field', async () => {
    const { page, url, focused, origins, press, poll, firstRow } = await open();
    const field = (picker, label) => page.locator(picker).getByLabel(label, { exact: true });
    await press('Add a hero');
    await page.getByLabel('Name', { exact: true }).fill('<b>x</b>');
    await field('#born', 'Year').fill('1900');
    await field('#born', 'Circa').check();
    await field('#died', 'Year').fill('1890');
    await press('Save');
    await poll(() => page.locator('#died [role=alert]').innerText()).toBe(
      'The death is before the birth.',
    );
    expect(await axeViolations(page)).toEqual([]);
    await field('#died', 'Year').fill('1980');
    await press('Save');
    await firstRow().toEqual(['<b>x</b>', 'c. 1900', '1980', 'c. 79–80 years']);
    expect(
      await page
        .locator('tbody tr')
        .first()
        .locator('.track i')
        .evaluateAll((bars) => bars.map((bar) => bar.className)),
    ).toEqual(['fade', 'window', 'certain']);

    await press('Edit <b>x</b>');
    await field('#died', 'Month').selectOption('April');
    await press('Save');
    await firstRow().toEqual(['<b>x</b>', 'c. 1900', 'Apr 1980', 'c. 79–80 years']);

    await press('Edit <b>x</b>');
    page.once('dialog', (dialog) => dialog.accept());
    await press('Delete');
    await firstRow().toContain('Scott Joplin');
    await focused().toBe('Edit Scott Joplin');
    expect([await page.locator('b').count(), [...origins]]).toEqual([0, [url]]);
  });

  it('sorts, pages, filters, reads text and changes language', async () => {
    const { page, press, poll, firstRow } = await open({ locale: 'en-AU' });
    expect([await axeViolations(page), await overflowsSideways(page)]).toEqual([[], false]);
    await press('Born ↓');
    await firstRow().toContain('Hypatia');
    await press('Next');
    await firstRow().toContain('Geoffrey Chaucer');

    await page.getByLabel('Search by name').fill('FRANCOIS');
    await firstRow().toContain('François Villon');
    await page.getByLabel('Search by name').fill('');

    await page.getByLabel('Period').fill('14th century');
    await poll(() => page.locator('#lists h2').allInnerTexts()).toEqual([
      'Certainly born in 1300–1399 (4)',
      'Possibly born in 1300–1399 (2)',
    ]);

    expect(await page.locator('#reading dd').allInnerTexts()).toEqual([
      '1818~/1820~',
      '1818-01-01',
      '1820-12-31',
      'c. 1818–1820',
    ]);
    // The list has no Australian English, and American would make this the 4th of March.
    await page.locator('#text').fill('03/04/1980');
    expect(await page.locator('#reading button').allInnerTexts()).toEqual([
      'April 3, 1980',
      'March 4, 1980',
    ]);
    await page.locator('#text').fill('1900s');
    await press('1900–1999');
    expect(await page.locator('#reading dd').first().innerText()).toBe('19XX');

    await page.getByLabel('Date language').selectOption('de');
    await page.getByLabel('Style').selectOption('long');
    await firstRow().toEqual([
      'Ibn Battuta',
      expect.stringMatching(/^3\. März 1304\n24\. Februar 1304 /),
      '1368–1369',
      '63–65 Jahre',
    ]);
  });

  it('keeps the text box and the picker in step, and saves only what was edited', async () => {
    const { page, press, poll, call } = await open({}, await releasedDatabase());
    const stored = async (id) => (await call('GET', `/heroes/${id}`)).body;
    const save = async () => {
      await page.keyboard.press('Enter');
      await page.locator('#editor').waitFor({ state: 'hidden' });
    };
    const box = page.locator('#died-text input');
    await page.getByLabel('Date language').selectOption('de');
    await page.locator('#edit-2').click();
    await box.fill('30. Februar 1810');
    await page.keyboard.press('Enter');
    await poll(() => page.locator('#died-text [role=alert]').innerText()).toBe(
      de.messages.invalid_day,
    );
    await box.fill('JULIAN 30 FEB 1700');
    await page.keyboard.press('Enter');
    expect(await page.locator('#died-text [role=alert]').innerText()).toBe(de.messages.invalid_day);
    await box.fill('44 v. Chr.');
    await press('Save');
    expect((await stored(2)).died).toBe('1800/..');

    await box.fill('um 1810');
    expect(await page.locator('#died').getByLabel('Jahr').first().inputValue()).toBe('1810');
    await page.locator('#died').getByLabel('Jahr').first().fill('1700');
    expect(await box.inputValue()).toBe('um 1700');
    await page.keyboard.press('Enter');
    await poll(() => page.locator('#died [role=alert]').innerText()).toBe(de.messages.before_other);
    await box.fill('1. März 1811 O.S.');
    await save();
    expect(await stored(2)).toMatchObject({
      name: 'Two\nLines',
      born: '1750~',
      died: '1811-03-13',
    });

    await page.locator('#edit-1').click();
    await box.fill('');
    await save();
    expect(await stored(1)).toMatchObject({ name: 'Tab\tName', born: '1452-04-15', died: null });
  });

  it('pages on a phone, with the pager in reach and each page shown from its top', async () => {
    const { page, poll, focused } = await open({
      colorScheme: 'dark',
      viewport: { width: 320, height: 640 },
    });
    const isInView = (selector) =>
      poll(async () => {
        const { y, height } = await page.locator(selector).first().boundingBox();
        return y >= 0 && y + height <= 640;
      }).toBe(true);
    await page.locator('tbody tr').nth(7).scrollIntoViewIfNeeded();
    await isInView('.pager');
    await page.getByRole('button', { name: 'Next' }).focus();
    for (const place of ['16–30 of 42', '31–42 of 42', '31–42 of 42']) {
      await page.keyboard.press('Enter');
      await poll(() => page.locator('.pager span').innerText()).toBe(place);
      await isInView('tbody tr');
      await isInView('.pager');
      await focused().toBe('Next');
    }
    expect([await axeViolations(page), await overflowsSideways(page)]).toEqual([[], false]);
  });
});
