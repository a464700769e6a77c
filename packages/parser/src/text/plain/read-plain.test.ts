import { PARSER_WORDS } from '@fuzzy-date/locales';
import { expect, it } from 'vitest';
import { fc } from '../../../../../tests/support/arbitraries.js';
import { extractByGrammar } from '../extract-date.js';
import { getLexicon } from '../lexicon/lexicon.js';
import { phrasesOf } from '../lexicon/phrase-list.js';
import { extractPlainDate, readPlainDate } from './read-plain.js';

const DATE_WORDS = Object.values(PARSER_WORDS).flatMap(({ roles, parts, stems }) =>
  [...Object.values(roles), ...Object.values(parts), stems].flatMap((list) => phrasesOf(list)),
);

const oneOf = (...list) => fc.constantFrom(...list);
const joined = (...parts) => fc.tuple(...parts).map((list) => list.join(''));
const year = fc.oneof(fc.integer({ min: 950, max: 2250 }), oneOf(1849, 1850, 1851, 1860, 1900));
const end = fc.oneof(year, fc.nat(99), oneOf('00', '05', '12', '13'));
const years = joined(
  oneOf('', '', 'c.', 'c. ', 'circa ', '?'),
  year,
  fc.oneof(oneOf('', '', 's'), joined(oneOf('–', '-'), end)),
);
const plainWord = oneOf('cast', 'printed', 'exhibited', 'reworked');
const word = fc.oneof(
  { weight: 5, arbitrary: plainWord },
  {
    weight: 2,
    arbitrary: oneOf(
      'after',
      'before',
      'early',
      'late',
      'later',
      'and',
      'or',
      'mdccl',
      'bcee',
      'xx',
    ),
  },
  { weight: 1, arbitrary: oneOf(...DATE_WORDS) },
);
const piece = joined(oneOf(' ', ' ', ', '), fc.oneof(word, years));
const remark = joined(
  oneOf(', '),
  fc.oneof(word, years),
  fc.array(piece, { maxLength: 3 }).map((list) => list.join('')),
);
const texts = joined(
  oneOf('', '', '?'),
  fc.oneof(oneOf(''), joined(word, oneOf(' '))),
  years,
  fc.oneof(oneOf(''), remark, joined(oneOf(' or ', ' and '), years)),
);

it.each([...Object.keys(PARSER_WORDS), 'en-US', 'sv', 'hu', 'tr'])(
  '%s: the short cut gives what the grammar gives',
  (locale) => {
    let taken = 0;
    fc.assert(
      fc.property(texts, (text) => {
        const plain = extractPlainDate(text, getLexicon(locale));
        const whole = readPlainDate(text);
        expect(whole, text).toEqual(plain?.rest === '' ? plain.value : undefined);
        if (!plain) return;
        taken++;
        expect(plain, text).toEqual(extractByGrammar(text, { locale }));
      }),
      { numRuns: 3000 },
    );
    expect(taken).toBeGreaterThan(300);
  },
);
