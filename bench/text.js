import { FuzzyDate } from '@fuzzy-date/core';
import { FuzzyDateFormatter } from '@fuzzy-date/formatter';
import { parseText } from '@fuzzy-date/parser';
import * as chrono from 'chrono-node';
import { DateTime } from 'luxon';
import { atLeast, atMost, perCall } from './measure.js';
import { isoStrings } from './samples.js';

export async function run() {
  const days = isoStrings(2000, { mixed: false });
  const formatter = new FuzzyDateFormatter({ locale: 'en-US' });
  const kept = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeZone: 'UTC' });
  const dateTimes = days.map((day) => DateTime.fromISO(day, { zone: 'utc', locale: 'en-US' }));
  // Shapes that chrono-node reads too.
  const patterns = ['d MMMM y', 'MMM d, y', 'MMMM y', "'c.' d MMM y"];
  const texts = days.map((day, at) => formatter.asFuzzyDate(day, patterns[at % patterns.length]));

  const time = await perCall({
    format: [(value) => formatter.asFuzzyDate(value), days.map((day) => FuzzyDate.from(day))],
    intl: [kept.format, days.map((day) => Date.parse(day))],
    luxon: [(dateTime) => dateTime.toLocaleString(DateTime.DATE_MED), dateTimes],
    parse: [parseText, texts],
    chrono: [(text) => chrono.parse(text), texts],
  });
  atMost('formatting against a kept `Intl.DateTimeFormat`', time.format, time.intl, 1.3);
  atLeast("formatting against Luxon's `toLocaleString`", time.format, time.luxon, 4);
  atLeast('`parseText` against chrono-node', time.parse, time.chrono, 5);
}
