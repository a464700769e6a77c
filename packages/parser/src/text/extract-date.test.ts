import { expect, it } from 'vitest';
import { extractDate } from '../index.js';

it.each([
  ['1702', '1702', ''],
  ['engraved 1702', '1702', 'engraved'],
  ['first issued c. 1702, reissued 1750', '1702~', 'first issued reissued 1750'],
  ['1702 (framed 1750)', '1702', 'framed 1750'],
  ['1702 framed 1750', '1702', 'framed 1750'],
  ['shown Spring, 1702', '1702-03/1702-05', 'shown'],
  ['1702 in Paris', '1702', 'in Paris'],
  ['1702, may be later', '1702', 'may be later'],
  ['1702–4, 1750', '1702/1704', '1750'],
  ['1702, framed after 1750', '1702', 'framed after 1750'],
  ['1702 - framed much later', '1702', 'framed much later'],
  ['?shown 1702', '1702?', 'shown'],
  ['painted before 1702', '../1702', 'painted'],
  ['made mid-18th century, London', '1734/1766', 'made London'],
  ['INT 7 JUN 1702 (from the stone)', '1702-06-07~', 'from the stone'],
])('%s is %s', (text, value, rest) => {
  const result = extractDate(text);
  expect({ ...result, value: String(result.value) }).toEqual({ ok: true, value, rest });
});

it.each([
  ['printed 30 February 1702', 'invalid_day'],
  ['printed 03/04/1702', 'ambiguous'],
  ['12 Mar 76, printed 1980', 'ambiguous'],
  ['1900s, printed 1980', 'ambiguous'],
  ['1702 or 1750', 'ambiguous'],
  ['1950 bronze after 1702 original', 'ambiguous'],
  ['25 JAN 1701/02', 'unsupported'],
  ['1702 (Julian)', 'unsupported'],
  ['1750–1702', 'reversed_range'],
  ['3 April, printed 1980', 'missing_year'],
  ['3 Aprl 1702', 'invalid_format'],
  ['1702–present', 'invalid_format'],
  ['1702 to the war', 'invalid_format'],
  ['1702 1750', 'invalid_format'],
  ['1702x', 'invalid_format'],
  ['No1702', 'invalid_format'],
  ['after the fire of 1666', 'invalid_format'],
  ['B.C. 440', 'invalid_format'],
  ['1702-06-07T10:00Z', 'has_time'],
  ['no idea', 'invalid_format'],
  ['n.d.', 'empty'],
])('%s is refused as %s, and not read in part', (text, code) => {
  expect(extractDate(text)).toMatchObject({ ok: false, issue: { code }, rest: text });
});
