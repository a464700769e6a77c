import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { inEachEngine } from '../../../../tests/support/engines/index.js';
import { ELEMENTS, INVALID, VALID } from './both-elements.js';
import { bundleApp, snippet } from './bundle-app.js';
import { HELPERS, userOf } from './page.js';

const REACT_IMPORTS = `import { StrictMode } from 'react'; import { HeroForm } from 'form';
  const app = <StrictMode><HeroForm save={(born) => saved.push(born)} /></StrictMode>;`;
const RENDER = `${REACT_IMPORTS} import { createRoot } from 'react-dom/client'; createRoot(root).render(app);`;
const HYDRATE = `${REACT_IMPORTS} import { hydrateRoot } from 'react-dom/client'; hydrateRoot(root, app);`;
const SERVE = `${REACT_IMPORTS} import { renderToString } from 'react-dom/server'; process.stdout.write(renderToString(app));`;

/** `validates`: the snippet itself keeps an invalid date from being saved. */
const APPS = {
  'React 18': { language: 'tsx', main: RENDER, react: 18 },
  'React 19': { language: 'tsx', main: RENDER },
  'React 18, hydrated': { language: 'tsx', main: HYDRATE, react: 18 },
  'React 19, hydrated': { language: 'tsx', main: HYDRATE },
  'React Hook Form on 18': { language: 'jsx', main: RENDER, react: 18, validates: true },
  'React Hook Form on 19': { language: 'jsx', main: RENDER, validates: true },
  Vue: {
    language: 'vue',
    main: `import { createApp } from 'vue'; import Form from 'form';
      createApp(Form, { save: (born) => saved.push(born) }).mount(root);`,
  },
  Svelte: {
    language: 'svelte',
    main: `import { mount } from 'svelte'; import Form from 'form';
      mount(Form, { target: root, props: { save: (born) => saved.push(born) } });`,
  },
  Angular: {
    language: 'typescript',
    validates: true,
    main: `import '@angular/compiler';
      import { provideExperimentalZonelessChangeDetection as zoneless } from '@angular/core';
      import { bootstrapApplication } from '@angular/platform-browser';
      import { HeroForm } from 'form';
      root.innerHTML = '<hero-form></hero-form>';
      bootstrapApplication(HeroForm, { providers: [zoneless()] })
        .then(({ components }) => components[0].instance.save.subscribe((born) => saved.push(born)));`,
  },
};

const BARE_TAG = `
  import '@fuzzy-date/picker/define';
  import { useState } from 'react';
  export function HeroForm() {
    const [label, setLabel] = useState('Today');
    return <>
      <fuzzy-date-picker value="1980" minYear={1700} allowCirca>{label}</fuzzy-date-picker>
      <button onClick={() => setLabel('Heute')}>Translate</button>
    </>;
  }`;

/** Its state is the value itself, and every click renders it again. */
const VALUE_STATE = `
  import '@fuzzy-date/picker/define';
  import { FuzzyDatePickerField } from '@fuzzy-date/picker/react';
  import { useState } from 'react';
  export function HeroForm() {
    const [born, setBorn] = useState('1980-01-31');
    const [, setClicks] = useState(0);
    return <div onClick={() => setClicks((clicks) => clicks + 1)}>
      <FuzzyDatePickerField allowCirca allowUncertain autoFocus value={born} onChange={(event) => setBorn(event.target.valueAsFuzzyDate)} />
      <button onClick={() => setBorn(undefined)}>Next</button>
    </div>;
  }`;

const apps = Object.entries(APPS).filter(
  ([name]) => process.env.WIDE_MATRIX || ['React 19', 'Vue'].includes(name),
);

inEachEngine(
  (browser) => {
    const user = userOf(browser);
    const saved = () => browser.evaluate('saved');

    async function start(app) {
      const server =
        app.main === HYDRATE && (await bundleApp({ ...app, main: SERVE, platform: 'node' }));
      const html = server ? execFileSync(process.execPath, { input: server }) : '';
      browser.files.set('/app.js', await bundleApp(app));
      await user.open(
        `<!doctype html><html lang="en">${HELPERS}<div id="root">${html}</div><script>var saved = []</script><script src="/app.js"></script>`,
      );
      await expect.poll(() => user.run(() => host()?.value), { timeout: 15_000 }).toMatch(/^1980/);
    }

    describe.each(Object.entries(ELEMENTS))('%s', (tag, { controls, enter }) => {
      it.each(apps)('never saves a blank for an invalid date in %s', async (_, app) => {
        await start({ ...app, source: snippet(app.language, tag) });
        await user.click('Save');
        await enter(browser, user, INVALID);
        const typed = await user.texts(...controls);
        await user.focus('Save');
        await browser.press('Enter');
        expect([await user.texts(...controls), await user.isValid()]).toEqual([typed, false]);
        await enter(browser, user, VALID);
        await user.click('Save');
        await user.click('Load');
        await expect.poll(user.value).toBe('1750~');
        await user.click('Save');
        const invalid = app.validates ? [] : ['1984-02-31'];
        await expect.poll(saved).toEqual(['1980-01-31', ...invalid, '1984-02-29', '1750~']);

        if (!app.validates) return;
        await user.fill(controls[0], '2999');
        await user.click('Save');
        await user.fill(controls[0], '1999');
        await user.click('Save');
        await expect
          .poll(async () => (await saved()).slice(3))
          .toEqual([expect.stringMatching(/^1999/)]);
      });

      it("keeps what is typed under Vue's v-model.lazy while the parent renders", async () => {
        const source = snippet('vue', tag)
          .replace('v-model=', ':data-renders="renders" @keyup="renders++" v-model.lazy=')
          .replace('const born', 'const renders = ref(0);\n$&');
        await start({ ...APPS.Vue, source });
        await user.fill(controls[0], '1750');
        await user.click('Save');
        await user.click('Load');
        await expect.poll(user.value).toBe('1750~');
        expect(await saved()).toEqual([expect.stringMatching(/^1750(-01-31)?$/)]);
      });
    });

    it.each(apps)('takes no Circa from one blank record to the next in %s', async (_, app) => {
      const source = snippet(app.language, 'fuzzy-date-picker')
        .replace('aria-label=', app.language.endsWith('sx') ? 'allowCirca $&' : 'allow-circa $&')
        .replace("'1750~'", "''");
      await start({ ...app, source });
      await user.click('Load');
      await expect.poll(user.value).toBe('');
      await user.click('Circa');
      await user.click('Load');
      await expect.poll(() => user.run(() => all(':checked[type]').length)).toBe(0);
    });

    it('keeps an entry through renders that say nothing new', async () => {
      await start({ language: 'jsx', source: VALUE_STATE, main: RENDER });
      await browser.press('Tab');
      await browser.type('2');
      expect(await user.texts('Year', 'Month', 'Day')).toEqual(['1980', '2', '31']);
      await user.click('Next');
      await expect.poll(() => user.texts('Year', 'Month', 'Day')).toEqual(['', '', '']);
      await user.click('Circa');
      await user.click('Uncertain');
      await user.fill('Year', '1750');
      expect(await user.value()).toBe('1750%');
    });

    it.each([18, 19])(
      'a bare tag hydrates in React %i, which then changes its child',
      async (react) => {
        await start({ language: 'jsx', source: BARE_TAG, main: HYDRATE, react });
        await user.click('Translate');
        await expect.poll(() => user.run(() => host().textContent)).toBe('Heute');
        await user.fill('Year', '1699');
        await user.focus('Circa');
        await browser.press('Tab');
        expect(await user.message()).toBe('The earliest year allowed is 1700.');
      },
    );
  },
  { only: ['chromium'] },
);
