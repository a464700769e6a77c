// Generators for the property tests. They give strings, so that each test reads them with the
// copy of core that it is testing.
import fc from 'fast-check';

fc.configureGlobal({ seed: 19800403, numRuns: 300 });

export { fc };

const pad = (number, length) => String(Math.abs(number)).padStart(length, '0');
const yearText = (year) => (year < 0 ? '-' : '') + pad(year, 4);

function monthLength(year, month) {
  const date = new Date(0);
  date.setUTCFullYear(year, month, 0);
  return date.getUTCDate();
}

export const anyYear = fc.oneof(
  fc.integer({ min: -9999, max: 9999 }),
  fc.integer({ min: -120, max: 120 }),
  fc.integer({ min: 1500, max: 2030 }),
  fc.constantFrom(-9999, -1, 0, 1, 99, 100, 1582, 1900, 2000, 9999),
);

const calendarDay = (years) =>
  fc
    .tuple(years, fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 31 }))
    .map(([year, month, day]) => [year, month, Math.min(day, monthLength(year, month))]);

const write = ([year, month, day], depth) =>
  [yearText(year), pad(month, 2), pad(day, 2)].slice(0, depth).join('-');

const depth = fc.integer({ min: 1, max: 3 });
const byDay = (a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2];

/** A day, a month or a year. */
export const singleText = (years = anyYear) =>
  fc.tuple(calendarDay(years), depth).map(([day, parts]) => write(day, parts));

/** Every kind of value: single, decade, century, short and long ranges, open ends; any flags. */
export function valueText(years = anyYear) {
  const day = calendarDay(years);
  const sameYear = years.chain((year) => {
    const inYear = calendarDay(fc.constant(year));
    return fc.tuple(inYear, inYear);
  });
  const sameMonth = day.map(([year, month, last]) => [
    [year, month, Math.ceil(last / 3)],
    [year, month, last],
  ]);
  const range = fc
    .tuple(fc.oneof(fc.tuple(day, day), sameYear, sameMonth), depth)
    .map(([ends, parts]) => [...ends].sort(byDay).map((end) => write(end, parts)));
  const wild = fc
    .tuple(years, fc.constantFrom(10, 100))
    .map(([year, size]) => [Math.max(size, Math.abs(year) - (Math.abs(year) % size)), size])
    .map(([first, size]) => [yearText(first), yearText(first + size - 1)]);
  const single = singleText(years);
  const ends = fc.oneof(
    { arbitrary: single.map((text) => [text]), weight: 3 },
    { arbitrary: range, weight: 3 },
    wild,
    single.map((text) => ['..', text]),
    single.map((text) => [text, '..']),
  );
  return fc
    .tuple(ends, fc.constantFrom('', '', '', '~', '?', '%'))
    .map(([texts, flag]) => texts.map((text) => (text === '..' ? text : text + flag)).join('/'));
}
