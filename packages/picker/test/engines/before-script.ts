import { describe, expect, it } from 'vitest';
import { formPage, userOf } from './page.js';

export function beforeScript(browser) {
  describe.each(['fuzzy-date-picker', 'fuzzy-date-input'])('%s with a plain input', (tag) => {
    const user = userOf(browser);
    const script = `<script src="/${tag}.js"></script>`;
    const children = '<input name="born" value="1980-04" aria-label="Plain">';
    const page = (attributes) => formPage(browser, tag, attributes, { children });
    const sent = () => user.run(() => [...new FormData(document.forms[0])]);
    const loadScript = () =>
      user.run(
        (src) =>
          new Promise((onload) =>
            document.head.append(Object.assign(document.createElement('script'), { src, onload })),
          ).then(() => {}),
        `/${tag}.js`,
      );

    it('sends the field before the script loads, and what was typed there after', async () => {
      await user.open(() => page('value="1980-04"').replace(script, ''));
      expect(await sent()).toEqual([['born', '1980-04']]);
      await user.run(() => (host().firstChild.focus(), host().firstChild.select()));
      await browser.type('1750~');
      await loadScript();
      expect(await sent()).toEqual([['born', '1750~']]);
      const focus = () => [document.activeElement.parentNode.localName, !!find('Plain')];
      expect(await user.run(focus)).toEqual([tag, false]);
      await user.run(() => host().form.reset());
      expect(await sent()).toEqual([['born', '1980-04']]);
    });

    it('lets the user go on typing as it takes over', async () => {
      await user.open(() => page('').replace(script, ''));
      await user.run(() => (host().firstChild.focus(), host().firstChild.select()));
      const [first, rest] = tag.endsWith('input') ? ['1750-04', '-03'] : ['1', '750'];
      await browser.type(first);
      await loadScript();
      await browser.type(rest);
      expect(await sent()).toEqual([['born', first + rest]]);
    });

    it('takes over an input that is parsed after the script, with its value', async () => {
      await user.open(() => page(''));
      expect([await sent(), await user.value()]).toEqual([[['born', '1980-04']], '1980-04']);
    });
  });
}
