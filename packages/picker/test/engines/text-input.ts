import { describe, expect, it } from 'vitest';
import { bundle } from '../../../../scripts/sizes.js';
import { axeViolations } from './both-elements.js';
import { mounter } from './page.js';

export function textInput(browser) {
  describe('the text input', () => {
    const { user, mount } = mounter(browser, 'fuzzy-date-input');
    const status = () => user.run(() => all('[role=status]')[0].textContent);

    it.each([
      ['en', 'c. 1818-20', '1818~/1820~', 'c. 1818–1820'],
      ['fr', '2e quart 18e siècle', '1725/1749', '1725–1749'],
      ['de', '3.4.1980', '1980-04-03', '3. April 1980'],
      ['en-US', '03/04/1980', '1980-03-04', 'March 4, 1980'],
      ['en', 'n.d.', '', 'No date'],
      ['en', '44 BC', '-0043', '44 BC'],
    ])('in %s reads "%s", and shows how', async (locale, text, value, shown) => {
      await mount(`locale="${locale}"`);
      await user.fill('Born', text);
      expect([await user.formValue(), await status()]).toEqual([value, shown]);
      await user.focus('Save');
      expect(await user.texts('Born')).toEqual([text]);
    });

    it('reads other calendars once they are a default', async () => {
      const { outputFiles } = await bundle('{ julian } from @fuzzy-date/calendars');
      browser.files.set('/julian.js', outputFiles[0].text);
      const head = `<script type="module">import { julian } from '/julian.js'; window.julian = julian</script>`;
      await mount('value="1452 O.S."', { head });
      expect(await user.isValid()).toBe(false);
      await user.run(() => host().constructor.setDefaults({ calendars: [window.julian] }));
      expect([await user.formValue(), await status()]).toEqual([
        '1452-01-10/1453-01-09',
        'January 10, 1452 – January 9, 1453',
      ]);
    });

    it('submits the wording, and shows it again only while it means the value', async () => {
      const sent = () => user.run(() => [...new FormData(host().form).values()]);
      // In a task of the page: WebKit's driver runs microtasks in the middle of its own scripts.
      const assign = (properties) =>
        user.run(
          (given) =>
            new Promise((done) => setTimeout(() => done(void Object.assign(host(), given)))),
          properties,
        );
      await mount('text-name="wording" text="late 18th century" value="1767/1799"');
      expect(await user.texts('Born')).toEqual(['late 18th century']);
      expect(await sent()).toEqual(['1767/1799', 'late 18th century']);
      await user.fill('Born', ' c. 1818-20');
      expect(await sent()).toEqual(['1818~/1820~', 'c. 1818-20']);
      await user.run(() => host().form.reset());
      expect(await user.run(() => host().text)).toBe('late 18th century');

      await assign({ value: '1980' });
      expect(await sent()).toEqual(['1980', '']);
      await assign({ text: 'the eighties of the 20th century?!', value: '198X' });
      expect(await user.texts('Born')).toEqual(['1980s']);
      expect(await sent()).toEqual(['198X', 'the eighties of the 20th century?!']);
      await assign({ value: '1900' });
      expect(await sent()).toEqual(['1900', '']);
      for (const text of ['n.d.', 'date illegible']) {
        await assign({ value: '', text });
        expect(await sent()).toEqual(['', text]);
      }

      await user.fill('Born', 'circa 1750');
      await user.focus('Save');
      await assign({ value: '1750~', text: 'about 1750' });
      expect(await sent()).toEqual(['1750~', 'about 1750']);
    });

    it('keeps English in its order in a right-to-left page', async () => {
      await mount('locale="en-GB" value="1980-04-03" dir="rtl"');
      const directions = () =>
        [find('Born'), all('[role=status]')[0]].map((node) => getComputedStyle(node).direction);
      expect(await user.run(directions)).toEqual(['ltr', 'ltr']);
    });

    it('holds an error back until the field is left', async () => {
      await mount('value="1980"');
      await user.fill('Born', '<b>soon</b>');
      await user.run(() => host().checkValidity());
      expect([await user.isValid(), await user.message(), await status()]).toEqual([false, '', '']);
      await browser.press('Tab');
      expect([await user.message(), await user.value()]).toEqual([
        expect.stringContaining('not understood'),
        '<b>soon</b>',
      ]);
    });

    it('offers the readings of ambiguous text, to the mouse and the keyboard', async () => {
      await mount();
      await user.fill('Born', '03/04/1980');
      expect([await user.isValid(), await status(), await axeViolations(browser)]).toEqual([
        false,
        'Which date do you mean?',
        [],
      ]);
      await user.click('March 4, 1980');
      expect([await user.formValue(), await user.texts('Born')]).toEqual([
        '1980-03-04',
        ['March 4, 1980'],
      ]);
      await user.fill('Born', '03/04/1980');
      await browser.press('Tab');
      const chosen = await user.run(() => host().shadowRoot.activeElement.textContent);
      await browser.press('Enter');
      expect([await status(), await user.isValid(), await browser.evaluate('submitted')]).toEqual([
        chosen,
        true,
        [],
      ]);
      expect(await user.run(() => document.activeElement.ariaLabel)).toBe('Born');
    });

    it("follows the page's language, and leaves hidden text out of its name", async () => {
      await mount('value="1980-03"');
      await user.run(() => {
        document
          .querySelector('label')
          .insertAdjacentHTML('beforeend', '<span aria-hidden="true">*</span>');
        document.documentElement.lang = 'de';
      });
      expect(await user.texts('Born')).toEqual(['März 1980']);
    });

    it('keeps its date when the locale changes', async () => {
      await mount('locale="de" value="1750-03~"');
      await user.run(() => void (host().locale = 'fr'));
      expect([await user.value(), await user.texts('Born')]).toEqual([
        '1750-03~',
        ['mars 1750 environ'],
      ]);
      await user.fill('Born', 'juin 1980');
      await user.run(() => void (host().locale = 'en'));
      expect([await user.value(), await status()]).toEqual(['1980-06', 'June 1980']);
    });
  });
}
