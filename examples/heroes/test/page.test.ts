import { expect, it } from 'vitest';
import { axeViolations, inBrowser, overflowsSideways } from '../../../tests/support/browser.js';
import { newDatabase, start } from './harness.js';

inBrowser('the page', (newPage) => {
  async function open(options?) {
    const server = await start(await newDatabase());
    const page = await newPage({ locale: 'en-US', ...options });
    const origins = new Set();
    page.on('request', (request) => origins.add(new URL(request.url()).origin));
    await page.goto(server.url);
    await page.locator('tbody tr').first().waitFor();
    const press = (name) => page.getByRole('button', { name, exact: true }).click();
    const poll = (read) => expect.poll(read, { timeout: 10_000 });
    const firstRow = () =>
      poll(() => page.locator('tbody tr').first().locator('th, td[data-label]').allInnerTexts());
    return { ...server, page, origins, press, poll, firstRow };
  }

  it('adds, edits and deletes a hero, with errors beside the field', async () => {
    const { page, url, origins, press, poll, firstRow } = await open();
    const field = (picker, label) => page.locator(picker).getByLabel(label, { exact: true });
    await press('Add a hero');
    await page.getByLabel('Name').fill('<b>x</b>');
    await field('#born', 'Year').fill('1900');
    await field('#born', 'Circa').check();
    await field('#died', 'Year').fill('1890');
    await press('Save');
    await poll(() => page.locator('#died [role=alert]').innerText()).toBe(
      '1890 is certainly before born (1900~).',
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
    expect([await page.locator('b').count(), [...origins]]).toEqual([0, [url]]);
  });

  it('sorts, pages, filters, reads text and changes language', async () => {
    const { page, press, poll, firstRow } = await open();
    await press('Born ↓');
    await firstRow().toContain('Hypatia');
    await press('Next');
    await firstRow().toContain('Geoffrey Chaucer');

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
    await page.locator('#text').fill('1900s');
    expect(await page.locator('#reading').innerText()).toContain('190X or 19XX');

    await page.getByLabel('Date language').selectOption('de');
    await page.getByLabel('Style').selectOption('long');
    await firstRow().toEqual(['Ibn Battuta', '24. Februar 1304', '1368–1369', '63–65 Jahre']);
  });

  it.each([
    ['light', 1280],
    ['dark', 320],
  ])('has no axe violations and no overflow in %s at %i px', async (colorScheme, width) => {
    const { page } = await open({ colorScheme, viewport: { width, height: 800 } });
    expect([await axeViolations(page), await overflowsSideways(page)]).toEqual([[], false]);
  });
});
