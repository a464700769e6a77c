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
const year = fc.integer({ min: 950, max: 2250 });
const end = fc.oneof(year, fc.nat(99), oneOf('00', '05', '12', '13'));
const years = joined(
  oneOf('', '', 'c.', 'c. '),
  year,
  fc.oneof(oneOf(''), joined(oneOf('–', '-'), end)),
);
const plainWord = oneOf('cast', 'printed', 'exhibited', 'reworked');
const word = fc.oneof(
  { weight: 5, arbitrary: plainWord },
  { weight: 2, arbitrary: oneOf('after', 'before', 'later', 'and', 'or', 'mdccl', 'bcee', 'xx') },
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
  fc.oneof(oneOf(''), remark),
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
      { numRuns: 2000 },
    );
    expect(taken).toBeGreaterThan(300);
  },
);
