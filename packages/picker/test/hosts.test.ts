import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { expect, it } from 'vitest';
import { inBrowser } from '../../../tests/support/browser.js';
import { INPUT_ONLY, PICKER_ONLY, SHARED } from '../src/form/reflect.js';

const REACT_APP = `
  import { useState } from 'react';
  import { createRoot } from 'react-dom/client';
  import '../dist/define.mjs';

  function App() {
    const [born, setBorn] = useState('1980-01-31');
    return (
      <>
        <fuzzy-date-picker value={born} minYear={1700} onInput={(event) => setBorn(event.target.value)} />
        <output>{born}</output>
        <button onClick={() => setBorn('1750~')}>Load</button>
      </>
    );
  }
  createRoot(document.querySelector('main')).render(<App />);
`;

it('can be imported on a server', async () => {
  expect((await import('../dist/define.mjs')).FuzzyDatePicker.formAssociated).toBe(true);
  expect((await import('../dist/input.mjs')).FuzzyDateInputElement.formAssociated).toBe(true);
});

it.each([
  ['fuzzy-date-picker', PICKER_ONLY],
  ['fuzzy-date-input', INPUT_ONLY],
])('lists every attribute of %s in its manifest', (tag, own) => {
  const { modules } = JSON.parse(
    readFileSync(new URL('../dist/custom-elements.json', import.meta.url)),
  );
  const { attributes } = modules
    .flatMap(({ declarations }) => declarations)
    .find(({ tagName }) => tagName === tag);
  expect(attributes.map(({ name }) => name)).toEqual(
    expect.arrayContaining([...SHARED, ...own].map(([, name]) => name)),
  );
});

inBrowser('in a page', (newPage) => {
  it('is controlled by React 19', async () => {
    const stdin = { contents: REACT_APP, loader: 'jsx', resolveDir: import.meta.dirname };
    const { outputFiles } = await build({ stdin, bundle: true, write: false, jsx: 'automatic' });
    const page = await newPage();
    await page.setContent('<main></main>');
    await page.addScriptTag({ content: outputFiles[0].text });
    const field = (label) => page.getByLabel(label, { exact: true });
    const state = () => page.locator('output').textContent();

    await field('Month').selectOption('2');
    await expect.poll(state).toBe('');
    expect([await field('Year').inputValue(), await field('Day').inputValue()]).toEqual([
      '1980',
      '31',
    ]);
    await field('Day').fill('29');
    await expect.poll(state).toBe('1980-02-29');
    await page.getByText('Load').click();
    await expect.poll(() => field('Year').inputValue()).toBe('1750');
    expect(await field('Circa').isChecked()).toBe(true);
  });

  it('works in examples/plain-html', async () => {
    const page = await newPage();
    await page.goto(new URL('../../../examples/plain-html/index.html', import.meta.url).href);
    await page.getByText('Submit').click();
    expect(JSON.parse(await page.locator('output').textContent())).toEqual({
      acquired: '1980-04',
      made: '1818~/1820~',
      found: '1950~',
    });
  });
});
