import { FuzzyDate } from '@fuzzy-date/core';
import { formatFuzzyDate, FuzzyDateFormatter } from '@fuzzy-date/formatter';
import { DateTime } from 'luxon';
import { atLeast, atMost, perCall } from './measure.js';
import { KINDS, mixOfKinds, stringsOfKind } from './samples.js';

const COUNT = 2000;
const toValues = (strings) => strings.map((text) => FuzzyDate.from(text));

/** V8 joins strings lazily. Reading a character makes it do that work now, for every contender. */
const whole = (text) => text.charCodeAt(0);

export async function run() {
  const isoDays = stringsOfKind(COUNT, 'a day');
  const days = toValues(isoDays);
  const times = isoDays.map((day) => Date.parse(day));
  const mix = toValues(mixOfKinds(COUNT));

  /** Each row is `[work, options or function, values, limit]`, timed in turns with a kept Intl. */
  async function againstIntl(locale, dateStyle, rows, others) {
    const { format } = new Intl.DateTimeFormat(locale, { dateStyle, timeZone: 'UTC' });
    const ours = rows.map(([work, how, values]) => {
      if (typeof how === 'function') return [work, [(value) => whole(how(value)), values]];
      const formatter = new FuzzyDateFormatter({ locale, fuzzyDateFormat: how });
      return [work, [(value) => whole(formatter.asFuzzyDate(value)), values]];
    });
    const intl = [(time) => whole(format(time)), times];
    const time = await perCall({ ...Object.fromEntries(ours), intl, ...others }, { turn: 20 });
    for (const [work, , , limit] of rows) {
      atMost(`formatting ${work}, ${locale}, against Intl`, time[work], time.intl, limit);
    }
    return time;
  }

  const limitOf = (kind) =>
    kind === 'a day' ? 0.5 : kind.includes('range of days') ? 1.5 : undefined;
  const patterns = { full: 'MM/dd/y', month: 'MM/y', year: 'y' };
  const dateTimes = isoDays.map((day) => DateTime.fromISO(day, { zone: 'utc', locale: 'en-US' }));
  const time = await againstIntl(
    'en-US',
    'medium',
    [
      ...Object.keys(KINDS).map((kind) => [
        kind,
        'medium',
        toValues(stringsOfKind(COUNT, kind)),
        limitOf(kind),
      ]),
      ['the mix', 'medium', mix],
      [
        'the mix with `formatFuzzyDate`',
        (value) => formatFuzzyDate(value, { locale: 'en-US' }),
        mix,
      ],
      ['a day as `d MMMM y`', 'd MMMM y', days, 0.5],
      ['a day as `php:d/m/Y`', 'php:d/m/Y', days, 0.5],
      ['a day with `{ full, month, year }`', patterns, days],
    ],
    { luxon: [(dateTime) => whole(dateTime.toLocaleString(DateTime.DATE_MED)), dateTimes] },
  );
  atLeast("formatting against Luxon's `toLocaleString`", time['a day'], time.luxon, 4);

  for (const [locale, style] of [
    ['de', 'short'],
    ['ru', 'long'],
    ['ja', 'full'],
    ['ar-EG', 'long'],
  ]) {
    await againstIntl(locale, style, [
      [`a day in \`${style}\``, style, days, 0.5],
      [`the mix in \`${style}\``, style, mix],
    ]);
  }
}
