import { de } from '@fuzzy-date/locales';
import { expect, it } from 'vitest';
import { axeViolations, inBrowser, overflowsSideways } from '../../../tests/support/browser.js';
import { csvFile, newDatabase, releasedDatabase, start } from './harness.js';

inBrowser('the page', (newPage) => {
  async function open(options?, database?, args?) {
    const server = await start(database ?? (await newDatabase()), args);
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
    const stored = async (id) => (await server.call('GET', `/heroes/${id}`)).body;
    const save = async () => {
      await press('Save');
      await page.locator('#editor').waitFor({ state: 'hidden' });
    };
    return { ...server, focused, page, origins, press, poll, firstRow, stored, save };
  }

  it('adds, edits and deletes a hero, with errors beside the field', async () => {
    const { page, url, focused, origins, press, poll, firstRow } = await open();
    const field = (picker, label) => page.locator(picker).getByLabel(label, { exact: true });
    await press('any time');
    await press('Add a hero');
    await page.click('#born-pick');
    await page.click('#died-pick');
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
    await page.click('#died-pick');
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
    await press('any time');
    await firstRow().toContain('Scott Joplin');
    await press('Born ↓');
    await firstRow().toContain('Sappho');
    await press('Next');
    await firstRow().toContain('Fibonacci');

    await page.getByLabel('Search by name').fill('FRANCOIS');
    await firstRow().toContain('François Villon');
    await page.getByLabel('Search by name').fill('');

    await page.getByLabel('Period', { exact: true }).fill('14th century');
    await poll(() => page.locator('#lists h2').allInnerTexts()).toEqual([
      'Certainly born in 1300–1399 (4)',
      'Possibly born in 1300–1399 (2)',
      'Everyone else (41)',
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
    await press('1900s');
    await press('1900–1999');
    expect(await page.locator('#reading dd').first().innerText()).toBe('19XX');

    await page.getByLabel('Date language').selectOption('de');
    await page.getByLabel('Style').selectOption('long');
    await firstRow().toEqual([
      'Ibn Battuta',
      expect.stringMatching(/^24\. Februar 1304 \(julianisch\)\n24 February 1304 O\.S\.$/),
      '1368–1369',
      '63–65 Jahre',
    ]);
  });

  it('shows certain and possible matches on arrival, on one scale', async () => {
    const { page } = await open({ viewport: { width: 1280, height: 720 } });
    expect(await page.locator('#found strong').allInnerTexts()).toEqual(['4', '2', '41']);
    const { y, height } = await page.getByRole('heading', { name: /^Possibly/ }).boundingBox();
    expect(y + height).toBeLessThan(720);
    const [first, ...others] = await page
      .locator('.axis')
      .evaluateAll((axes) =>
        axes.map((axis) =>
          [...axis.children].map((tick) => [tick.textContent, tick.getBoundingClientRect().x]),
        ),
      );
    expect(first.length).toBeGreaterThan(1);
    expect(others).toEqual([first, first]);
  });

  it('shows a date in the words and the calendar that it was given in, and in no other', async () => {
    const file = csvFile('name,born,died\nWill,April 1564,1616-05-03 N.S.\nTwin,1500 N.S.,\n');
    const { page, press, firstRow, stored, save, call } = await open({}, undefined, [
      '--import',
      file,
      '--calendar',
      'julian',
    ]);
    const [born, died] = ['born', 'died'].map((name) => page.locator(`#${name}-text input`));
    const row = ['Will', 'Apr 1564 (Julian)\nApril 1564', 'May 3, 1616\n1616-05-03 N.S.'];
    await firstRow().toEqual([...row, '51–52 years']);
    const imported = await stored(1);

    await press('Edit Will');
    for (const button of ['#born-pick', '#born-type']) await page.click(button);
    expect([await born.inputValue(), await died.inputValue()]).toEqual([
      'April 1564 (Julian)',
      '1616-05-03 N.S.',
    ]);
    await save();
    expect(await stored(1)).toEqual(imported);

    await press('Edit Will');
    await call('PATCH', '/heroes/2', { born: '1567/1599' });
    await born.fill('late 16th century');
    await page.click('#born-pick');
    await page.click('#died-pick');
    await page.locator('#died').getByLabel('Circa').check();
    await save();
    await firstRow().toEqual([
      'Will',
      '1567–1599\nlate 16th century',
      'c. May 3, 1616',
      expect.any(String),
    ]);
    await press('Edit Will');
    expect(await born.inputValue()).toBe('late 16th century');
    await press('Cancel');
    await press('Edit Twin');
    expect(await born.inputValue()).toBe('1567–1599');
  });

  it('never saves an earlier keystroke in place of what was refused', async () => {
    const { page, press, stored, save } = await open({}, await releasedDatabase());
    const box = page.locator('#born-text input');
    const field = (label) => page.locator('#born').getByLabel(label, { exact: true }).first();
    const shown = async () => [await box.isVisible(), await field('Year').isVisible()];
    async function type(control, text) {
      await control.clear();
      await control.pressSequentially(text);
    }
    await page.click('#edit-7');
    for (const text of ['1980-02-30', '1980 foo', '2999']) {
      await type(box, text);
      await page.click('#born-pick');
      await press('Save');
      expect([await shown(), await box.inputValue()]).toEqual([[true, false], text]);
    }
    await type(box, '1980-02-03');
    await page.click('#born-pick');
    await type(field('Day'), '30');
    await page.click('#born-type');
    await press('Save');
    expect([await shown(), await field('Day').inputValue()]).toEqual([[false, true], '30']);
    expect((await stored(7)).born).toBe(null);

    await press('Cancel');
    await page.click('#edit-7');
    await type(box, '100 BC');
    await page.click('#born-pick');
    await field('Circa').check();
    await save();
    expect((await stored(7)).born).toBe('-0099~');
  });

  it('carries a date between the text box and the picker, and saves only what was edited', async () => {
    const { page, press, poll, stored, save } = await open({}, await releasedDatabase());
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
    await poll(() => page.locator('#died-text [role=alert]').innerText()).toBe(
      de.messages.before_other,
    );
    expect((await stored(2)).died).toBe('1800/..');

    await box.fill('um 1810');
    await page.click('#died-pick');
    expect(await page.locator('#died').getByLabel('Jahr').first().inputValue()).toBe('1810');
    await page.locator('#died').getByLabel('Jahr').first().fill('1700');
    await page.keyboard.press('Enter');
    await poll(() => page.locator('#died [role=alert]').innerText()).toBe(de.messages.before_other);
    await page.click('#died-type');
    expect(await box.inputValue()).toBe('um 1700');
    await box.fill('1. März 1811 O.S.');
    await save();
    expect(await stored(2)).toMatchObject({
      name: 'Two\nLines',
      born: '1750~',
      died: '1811-03-13',
      diedText: '1. März 1811 O.S.',
      diedCalendar: 'julian',
    });

    await page.locator('#edit-1').click();
    await box.fill('');
    await save();
    expect(await stored(1)).toMatchObject({ name: 'Tab\tName', born: '1452-04-15', died: null });
  });

  it('shows a person on a phone’s first screen, and each page from its top with no row covered', async () => {
    const { page, poll, focused } = await open({
      colorScheme: 'dark',
      viewport: { width: 320, height: 640 },
    });
    const isInView = (selector) =>
      poll(async () => {
        const { y, height } = await page.locator(selector).first().boundingBox();
        return y >= 0 && y + height <= 640;
      }).toBe(true);
    await isInView('tbody tr');
    await page.getByRole('button', { name: 'any time' }).click();
    await poll(() => page.locator('#lists h2').allInnerTexts()).toEqual(['Everyone (47)']);
    const lastRow = await page.locator('tbody tr').last().boundingBox();
    expect((await page.locator('.pager').boundingBox()).y).toBeGreaterThanOrEqual(
      lastRow.y + lastRow.height,
    );
    await page.getByRole('button', { name: 'Next' }).focus();
    for (const place of ['16–30 of 47', '31–45 of 47', '46–47 of 47', '46–47 of 47']) {
      await page.keyboard.press('Enter');
      await poll(() => page.locator('.pager span').innerText()).toBe(place);
      await isInView('tbody tr');
      await focused().toBe('Next');
    }
    expect([await axeViolations(page), await overflowsSideways(page)]).toEqual([[], false]);
  });
});
