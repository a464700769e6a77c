import { expect, it } from 'vitest';
import { foldName } from '../src/names/fold-name.js';

it('gives every letter the key of its other case and of its decomposed form', () => {
  const unequal = [];
  for (let code = 0x20; code < 0x1f000; code++) {
    const letter = String.fromCodePoint(code);
    const forms = [letter.toUpperCase(), letter.toLowerCase(), letter.normalize('NFD')];
    // The Greek iota below a letter is an accent, which capitals write as a letter.
    if (forms[2].includes('\u0345')) continue;
    if (forms.some((form) => form !== letter && foldName(form) !== foldName(letter)))
      unequal.push(letter);
  }
  expect(unequal).toEqual([]);
});

it.each([
  ['STRAẞE Œil Łódź Søren İnönü Işık', 'strasse oeil lodz soren inonu isik'],
  ['ΟΔΥΣ Οδυσσεύς', 'οδυσ οδυσσευσ'],
  ['Фёдор Толстой', 'федор толстой'],
  [' O’Brien–Ng\t\u00a0Jr\u00ad. ', "o'brien-ng jr."],
  ['ガンジー 김구 गांधी', 'ガンジー 김구 गांधी'],
])('folds %s', (name, key) => expect(foldName(name)).toBe(key));
