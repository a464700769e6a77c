import { expect, it } from 'vitest';
import { extractDate, safeParseText } from '../../index.js';

it.each([
  ['fr', '9 thermidor an II (27 juillet 1794)', '1794-07-27', '9 thermidor an II'],
  ['fr', '27 juillet 1794 (9 thermidor an II)', '1794-07-27', '9 thermidor an II'],
  ['fr', 'avant le 9 thermidor an II (27 juillet 1794)', '../1794-07-27', 'le 9 thermidor an II'],
  [
    'fr',
    '9 - 10 thermidor an II (27 - 28 juillet 1794)',
    '1794-07-27/1794-07-28',
    '9 - 10 thermidor an II',
  ],
  ['fr', 'an III (1794) - an V (1797)', '1794/1797', 'an III an V'],
  [
    'fr',
    '5 mai 1789 - 9 thermidor an II (27 juillet 1794)',
    '1789-05-05/1794-07-27',
    '9 thermidor an II',
  ],
  [
    'fr',
    '5 mai 1789 - thermidor an II (19 juillet - 17 août 1794)',
    '1789-05-05/1794-08-17',
    'thermidor an II',
  ],
  [
    'fr',
    '9 thermidor an II (27 juillet 1794) - 3 mai 1810',
    '1794-07-27/1810-05-03',
    '9 thermidor an II',
  ],
  ['en', 'AH 1111 (1699–1700)', '1699/1700', 'AH 1111'],
  ['en', 'A.H. 1111/A.D. 1699', '1699', 'A.H. 1111'],
  ['en', '1699 = AH 1111', '1699', 'AH 1111'],
  ['en', 'Meiji 23 (1890)', '1890', 'Meiji 23'],
  ['en', '11 Feb 1731 O.S. (22 Feb 1732 N.S.)', '1732-02-22', '11 Feb 1731 O.S.'],
  ['en', '3500 BP (1800 BC)', '-1799', '3500 BP'],
  ['ja', '1980年(昭和55年)4月3日', '1980-04-03', '昭和55年'],
  ['ja', '昭和55(1980)年4月', '1980-04', '昭和55'],
])('%s: %s has the Gregorian date %s', (locale, text, value, rest) => {
  const result = extractDate(text, { locale });
  expect({ ...result, value: String(result.value) }).toEqual({ ok: true, value, rest });
  // The other date is not checked, so the text is not read whole.
  expect(safeParseText(text, { locale }).ok).toBe(false);
});

it.each([
  ['fr', '9 thermidor an II'],
  ['fr', "l'an VII"],
  ['fr', '2e jour complémentaire an V'],
  ['fr', '5 mai 1789 - 9 thermidor an II'],
  ['fr', '5 mai 1789 - thermidor an II'],
  ['fr', '9 thermidor an II (27 juillet 1794) - 3 floréal an XI'],
  ['fr', 'germinal an II - thermidor an II (juillet 1794)'],
  ['en', '9 Thermidor'],
  ['en', 'Showa 55'],
  ['en', '1700 (25 March, O.S.)'],
  ['en', '1794 (thermidor)'],
  ['en', '_MAYAN 1700'],
  ['en', 'FROM 1700 TO JULIAN 1705'],
  ['en', '3500 BP'],
  ['en', '3,500 cal. B.P.'],
  ['en', '3500 ± 40 BP'],
  ['en', '3500 BP (1987)'],
  ['en', '5000 years ago'],
])('%s: %s is unsupported', (locale, text) => {
  expect(extractDate(text, { locale }).issue?.code).toBe('unsupported');
  expect(safeParseText(text, { locale }).issue?.code).toBe('unsupported');
});
