import { expect, it } from 'vitest';
import { FuzzyDate } from './index.js';

const { from, safeFrom } = FuzzyDate;

it.each(
  `date Day DD dayOfMonth day_of_month days M mm mon Year yyyy y2 endYear year2 end to
  flag flags circa approximate isApprox uncertain era bc calendar decade century quarter
  season week earliest latest time hours dayofmonth endyear enddate endY toY yEnd isBCEra
  approximately birthDate monthIndex`.split(/\s+/),
)('refuses the part %s by name, unless it is empty', (key) => {
  for (const parts of [{ y: 1980 }, { year: 1980, month: 4 }, { y: '' }]) {
    const { issue } = safeFrom({ ...parts, [key]: 3 });
    expect(issue).toEqual({ code: 'invalid_type', message: expect.stringContaining(`"${key}"`) });
  }
  for (const empty of ['', null, undefined, false])
    expect(from({ y: 1980, [key]: empty })).toEqual(from(1980));
});

it.each([
  'p',
  '__typename',
  'id',
  '_id',
  'note',
  'updatedAt',
  'assignedTo',
  'candidate',
  'weekday',
  'dayOfWeek',
  'dateId',
  'updated_date',
  'createdDate',
  'monthly',
  'toy',
])('ignores the key %s', (key) => expect(from({ y: 1980, [key]: 'x' })).toEqual(from(1980)));

it('takes a key that says what is dated, unless its value qualifies the date', () => {
  const isTaken = (dateType) => safeFrom({ y: 1980, dateType }).ok;
  expect(['birth', 'birthDate', 'Publication'].filter((type) => !isTaken(type))).toEqual([]);
  expect(['circa', 'ABT', 'before', 'estimated', 'decade', 'Julian', 2].filter(isTaken)).toEqual(
    [],
  );
});

it('takes an era, a calendar or a precision that changes nothing, and no other', () => {
  const inCalendar = (calendarId) => Object.assign(Object.create({ calendarId }), { year: 1980 });
  const harmless = [
    { year: 1980, era: 'AD', calendar: { identifier: 'gregory' } },
    { year: 1980, precision: 'year' },
    inCalendar('iso8601'),
  ];
  const harmful = [
    { year: 1980, era: 'BC' },
    { year: 1980, calendar: { identifier: 'hebrew' } },
    { year: 1980, precision: 'decade' },
    inCalendar('hebrew'),
  ];
  expect(harmless.map((input) => String(from(input)))).toEqual(['1980', '1980', '1980']);
  expect(harmful.filter((input) => safeFrom(input).ok)).toEqual([]);
});

it.each([
  { monthIndex: 0 },
  { exact: false },
  { isExact: 'false' },
  { certain: false },
  { exact: 0 },
])('refuses %j, where zero or false says something', (extra) => {
  expect(safeFrom({ year: 1980, ...extra }).issue.message).toContain(`"${Object.keys(extra)}"`);
});

it.each([
  [{ y: 1980, exact: true, certain: 'true', isExact: '' }, '1980'],
  [{ y: 1980, endYear: 0 }, '1980'],
  [{ y: 1980, m: 4, monthName: 'April', dateString: '1980-04' }, '1980-04'],
  [{ y: 1980, m: 4, d: 5, dateString: '5 April 1980' }, '1980-04-05'],
  [{ y: 1980, monthName: 'April' }, 'invalid_type'],
  [{ y: 1980, m: 4, dateString: '1980-04-05' }, 'invalid_type'],
  [{ y: '', dateString: '1980' }, 'invalid_type'],
  [{ y: '', monthName: 'April' }, 'invalid_type'],
  [{ y: '', m: '', d: '', precision: 'day' }, 'empty'],
  [{ y: 1980, m: 4, precision: 'day' }, 'invalid_type'],
])('takes a key that repeats the parts, and none that adds to them: %j', (parts, outcome) => {
  const { value, issue } = safeFrom(parts);
  expect(issue?.code ?? String(value)).toBe(outcome);
});

it("refuses a flag beside a date's state that the state lacks", () => {
  const inputs = ['1980', '1980?', '1980~', '1980%'].map((text) => ({
    ...from(text),
    approximate: true,
  }));
  expect(inputs.map((input) => safeFrom(input).ok)).toEqual([false, false, true, true]);
});
