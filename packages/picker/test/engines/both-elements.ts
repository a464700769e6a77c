// One suite for the picker and the text input.
import { FuzzyDate } from '@fuzzy-date/core';
import { de } from '@fuzzy-date/locales';
import axe from 'axe-core';
import { describe, expect, it } from 'vitest';
import { fc, valueText } from '../../../../tests/support/arbitraries.js';
import { formPage, mounter } from './page.js';

export const ELEMENTS = {
  'fuzzy-date-picker': {
    controls: ['Year', 'Month', 'Day'],
    async enter(browser, user, [year, month, day]) {
      await user.fill('Year', year);
      await user.focus('Month');
      await browser.type(month);
      await user.fill('Day', day);
    },
  },
  'fuzzy-date-input': {
    controls: ['Born'],
    enter: (_, user, parts) =>
      user.fill('Born', parts.map((part) => part.padStart(2, '0')).join('-')),
  },
};

export const VALID = ['1984', '2', '29'];
export const INVALID = ['1984', '2', '31'];

export async function axeViolations(browser) {
  await browser.evaluate(`void (0, eval)(${JSON.stringify(axe.source)})`);
  return browser.evaluate(`axe.run().then(({ violations }) =>
    violations.map(({ id, nodes }) => id + ': ' + nodes.map(({ html }) => html).join(' ')))`);
}

export function bothElements(browser) {
  describe.each(Object.entries(ELEMENTS))('%s', (tag, { controls, enter: enterIn }) => {
    const { user, mount } = mounter(browser, tag);
    const enter = (parts) => enterIn(browser, user, parts);
    const label = () => user.run(() => document.querySelector('label').click());
    const submitted = () => browser.evaluate('submitted');
    async function leaveAndComeBack() {
      await user.run(() => void setTimeout(() => location.assign('/elsewhere')));
      await expect
        .poll(() => browser.evaluate('document.title'), { timeout: 15_000 })
        .toBe('Elsewhere');
      await browser.back();
      await expect
        .poll(() => browser.evaluate('document.title + document.readyState'), { timeout: 15_000 })
        .toBe('Testcomplete');
      await browser.evaluate('new Promise((resolve) => setTimeout(resolve, 200))');
    }

    it('submits what is typed, by Enter or button, and blocks what is no date', async () => {
      await mount();
      await enter(VALID);
      await browser.press('Enter');
      await user.click('Save');
      await enter(INVALID);
      await browser.press('Enter');
      expect(await submitted()).toEqual(['1984-02-29', '1984-02-29']);
      expect([await user.formValue(), await user.isValid()]).toEqual(['1984-02-31', false]);
      expect(await user.message()).toMatch(/no (such )?day/);
    });

    it('gives back every kind of value unchanged', async () => {
      await mount();
      const values = fc.sample(valueText(), 100).map((text) => String(FuzzyDate.from(text)));
      const giveBack = (texts) =>
        texts.map((text) => {
          host().value = text;
          host().querySelector('input').dispatchEvent(new Event('input'));
          return host().checkValidity() && new FormData(host().form).get('born');
        });
      expect(await user.run(giveBack, values)).toEqual(values);
    });

    it('is required, keeps to its years, resets, and is reached by its label', async () => {
      await mount('required min-year="1700" value="1750"');
      await label();
      await browser.press('Control+a');
      await browser.type('1699');
      await browser.press('Enter');
      expect(await user.message()).toBe('The earliest year allowed is 1700.');
      await user.fill(controls[0], '');
      await browser.press('Enter');
      expect([await user.message(), await submitted()]).toEqual(['A date is required.', []]);
      await user.run(() => host().form.reset());
      expect([await user.value(), await user.message()]).toEqual(['1750', '']);
    });

    it('is locked by readonly and by a disabled fieldset', async () => {
      await mount('readonly value="1980"');
      await user.focus(controls[0]);
      await browser.type('7');
      expect(await user.formValue()).toBe('1980');
      await user.run(() => void (document.querySelector('fieldset').disabled = true));
      const isDisabled = await user.run((name) => find(name).disabled, controls[0]);
      expect([await user.formValue(), isDisabled]).toEqual([null, true]);
    });

    it('fires its own events, and none for an assignment', async () => {
      await mount();
      await user.run(() => {
        window.heard = [];
        for (const type of ['input', 'change', 'blur', 'compositionend'])
          host().addEventListener(type, ({ target }) =>
            heard.push(`${type} ${target.id} ${target.value}`),
          );
        host().value = '1990';
        host()
          .querySelector('input')
          .dispatchEvent(new CompositionEvent('compositionend', { bubbles: true }));
      });
      await user.fill(controls[0], '1991');
      await user.focus('Save');
      const heard = await browser.evaluate('heard');
      expect([heard.length, ...heard.slice(3)]).toEqual([
        6,
        'input born 1991',
        'change born 1991',
        'blur born 1991',
      ]);
    });

    it.each([
      ['valid', 'kept', VALID],
      ['invalid', 'kept', INVALID],
      ['valid', 'rebuilt', VALID],
      ['invalid', 'rebuilt', INVALID],
    ])('comes back with its %s entry as it was, in a %s page', async (kind, page, parts) => {
      // An unload listener keeps a page out of the back-forward cache.
      const head = page === 'rebuilt' ? '<script>onunload = () => {}</script>' : '';
      await mount('value="1750-06-15"', { head });
      await enter(parts);
      await user.focus('Save');
      const state = async () => [
        await user.texts(...controls),
        await user.formValue(),
        await user.message(),
      ];
      const before = await state();
      await leaveAndComeBack();
      expect(await state()).toEqual(before);
      expect(await user.isValid()).toBe(kind === 'valid');
    });

    it('comes back with a value that a script set, and fires no change', async () => {
      const head = '<script>onunload = () => {}; onchange = () => errors.push("change")</script>';
      await mount('value="1980"', { head });
      await user.run(() => void (host().value = '1750~'));
      await user.focus(controls[0]);
      await leaveAndComeBack();
      expect(await user.formValue()).toBe('1750~');
    });

    it('fires change before Enter submits, unless the page prevents that', async () => {
      await mount('onchange="submitted.push(`change`)"');
      await user.fill(controls[0], '1750');
      await browser.press('Enter');
      await user.run(() =>
        host().form.addEventListener('keydown', (event) => event.preventDefault()),
      );
      await browser.press('Enter');
      expect(await submitted()).toEqual(['change', '1750']);
    });

    const replaceBy = (value?) =>
      user.run(
        (given) =>
          host().replaceWith(Object.assign(host().cloneNode(), { value: given ?? host().value })),
        value,
      );

    it('hands a refused entry to a new element by its value alone', async () => {
      await mount('value-as-typed');
      await enter(INVALID);
      const typed = await user.texts(...controls);
      await replaceBy();
      expect([await user.texts(...controls), await user.isValid()]).toEqual([typed, false]);
    });

    it('opens a stored date that another element has refused', async () => {
      await mount('value-as-typed');
      await enter(['9000', '2', '3']);
      expect(await user.isValid()).toBe(false);
      await replaceBy('9000-02-03');
      expect([await user.formValue(), await user.isValid()]).toEqual(['9000-02-03', true]);
    });

    it('takes the old value back in the middle of an edit', async () => {
      await mount();
      await user.fill(controls[0], '1750');
      await user.run(() => void (host().value = ''));
      expect((await user.texts(...controls)).join('')).toBe('');
    });

    it.each([false, true])('shows the newer value after a reload; edited: %s', async (isEdited) => {
      let value = '1750-06-15';
      await user.open(() => formPage(browser, tag, `value="${value}"`));
      if (isEdited) await enter(VALID);
      value = '1800';
      await browser.reload();
      expect(await user.formValue()).toBe('1800');
      expect((await user.texts(...controls)).join('')).toBe('1800');
    });

    it.each(['textContent', 'innerHTML'])(
      'keeps its controls and the focus when %s is set',
      async (property) => {
        await mount('value="19"');
        await user.fill(controls[0], '19');
        await user.run((name) => void (host()[name] = 'Heute'), property);
        await browser.type('80');
        expect([await user.value(), await user.run(() => host().textContent)]).toEqual([
          '1980',
          'Heute',
        ]);
      },
    );

    it('speaks the language of its locale, once that is loaded', async () => {
      await mount('locale="de-AT"');
      await enter(INVALID);
      await browser.press('Enter');
      const languages = { de: { texts: de.texts, messages: de.messages } };
      await user.run((loaded) => host().constructor.setDefaults({ languages: loaded }), languages);
      expect(await user.message()).toBe('Diesen Tag gibt es in diesem Monat nicht.');
    });

    it.each(['light', 'dark'])('has no axe violations and fits a phone, in %s', async (scheme) => {
      const head = `<style>html { color-scheme: ${scheme}; background: Canvas } main { width: 304px } fieldset { min-width: 0 }
        form > * > p > button { color: CanvasText; background: Canvas }</style>`;
      await mount('value="-0043-03-15%"', { head });
      await enter(INVALID);
      await browser.press('Enter');
      expect(await axeViolations(browser)).toEqual([]);
      expect(await user.run(() => host().scrollWidth - host().clientWidth)).toBe(0);
    });
  });
}
