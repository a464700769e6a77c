// The formatter on seeded dates. The parser on that text, and on every text in the release's own
// tests and docs.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as calendars from '@fuzzy-date/calendars';
import { FuzzyDate } from '@fuzzy-date/core';
import { formatFuzzyDate } from '@fuzzy-date/formatter';
import { extractDate, safeParseEdtf, safeParseText } from '@fuzzy-date/parser';
import { it } from 'vitest';
import { fc, valueText } from '../../support/arbitraries.js';
import { record } from '../../support/record.js';

const LOCALES = 'en en-GB de es fr it nl pl pt ru ja ko zh'.split(' ');
const FORMATS = ['short', 'medium', 'long', 'full'];

const outcome = ({ ok, value, rest, issue }) => (ok ? [String(value), rest ?? ''] : [issue.code]);

function recordReading(text, options = {}) {
  const whole = outcome(safeParseText(text, options));
  const within = outcome(extractDate(text, options));
  record(`${options.locale ?? 'any'}: ${text}`, { whole, within });
}

it('records what is written, and how it is read back', () => {
  for (const value of fc.sample(valueText(), 60)) {
    for (const locale of LOCALES) {
      const texts = FORMATS.map((fuzzyDateFormat) =>
        formatFuzzyDate(value, { fuzzyDateFormat, locale }),
      );
      record(`${locale}: ${value}`, texts);
      for (const text of new Set(texts)) recordReading(text, { locale });
    }
  }
});

it("records how the release's own texts are read", () => {
  const files = ['docs', 'packages/parser/src'].flatMap((folder) =>
    readdirSync(join(process.env.RELEASE, folder), { recursive: true })
      .filter((file) => /\.(md|test\.ts)$/.test(file))
      .sort()
      .map((file) => readFileSync(join(process.env.RELEASE, folder, file), 'utf8')),
  );
  const source = files.join('\n');
  const rows = [...source.matchAll(/^ *([a-z]{2}(?:-[A-Z]{2})?) => (.*?) =>/gm)];
  for (const [, locale, text] of rows) recordReading(text, { locale });
  const quoted = [...source.matchAll(/(['`])((?:(?!\1).){1,80})\1/g)].map((match) => match[2]);
  const { julian, hebrew, japanese } = calendars;
  for (const text of new Set(quoted.filter((one) => /\d/.test(one)))) {
    recordReading(text);
    recordReading(text, { calendars: [julian, hebrew, japanese] });
    record(text, { edtf: outcome(safeParseEdtf(text)), core: outcome(FuzzyDate.safeFrom(text)) });
  }
});
