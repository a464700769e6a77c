// What the parser and the formatter do otherwise than c5713ad on purpose, in the form of corrections.js.

/** Whether the texts that a locale writes differ only as `mend` says. */
const rewrites =
  (locale, mend) =>
  ({ program, step, path, before, after }) =>
    program === 'text' &&
    step.startsWith(`${locale}: `) &&
    path === '' &&
    Array.isArray(before) &&
    JSON.stringify(before.map(mend)) === JSON.stringify(after);

export const TEXT_CORRECTIONS = [
  {
    reason: 'Korean writes its own words for the eras, as its labels do.',
    is: rewrites('ko', (text) => text.replaceAll('BC', '기원전').replaceAll('AD', '서기')),
  },
  {
    reason: 'A Polish decade has its tens and its century.',
    is: rewrites('pl', (text) => text.replace('lata 2020.', 'lata 20. XXI w.')),
  },
  {
    reason: 'An approximate Portuguese decade has its article.',
    is: rewrites('pt', (text) => text.replace('c. década', 'por volta da década')),
  },
];
