import { afterEach, expect, it, vi } from 'vitest';
import { checkOptions } from './adapter.js';
import { FuzzyDate, fuzzyDateSchema } from './index.js';

const outcome = (input, options) => {
  const result = FuzzyDate.safeFrom(input, options);
  return result.ok ? String(result.value) : result.issue.code;
};

afterEach(() => vi.useRealTimers());

it('notFuture rejects only what has not begun anywhere', () => {
  vi.useFakeTimers({ now: new Date('2020-06-15T10:00Z') });
  const inputs = ['2020', '2020-06-16', '2020-06-17', '../2050'];
  expect(inputs.map((input) => outcome(input, { notFuture: true }))).toEqual([
    '2020',
    '2020-06-16',
    'in_future',
    '../2050',
  ]);
});

it('parse reads only what is not canonical, and may fail in any way', () => {
  expect(outcome('1980', { parse: () => '1' })).toBe('1980');
  expect(outcome('then', { parse: () => 1750, min: 1800 })).toBe('too_early');
  expect(outcome('n.d.', { parse: () => null })).toBe('empty');
  expect(outcome('then', { parse: () => FuzzyDate.from('1980-13') })).toBe('invalid_month');
  expect(outcome('then', { parse: JSON.parse })).toBe('invalid_format');
});

it('a message function gets the issue and the input', () => {
  const messages = { invalid_day: (issue, input) => `${issue.code}: ${input}` };
  expect(() => FuzzyDate.from('2023-02-30', { messages })).toThrow('invalid_day: 2023-02-30');
});

it.each([
  [{ min: 'soon' }, 'min'],
  [{ min: 1990, max: 1980 }, 'min ≤ max'],
  [{ precisions: ['week'] }, 'precisions'],
  [{ notFuture: 'yes' }, 'notFuture'],
  [{ parse: true }, 'parse'],
  [{ messages: { nope: 'x' } }, 'messages.nope'],
])('a schema refuses the options %j at once', (options, cause) => {
  expect(() => fuzzyDateSchema(options)).toThrow(cause);
});

it.each([
  ...['notfuture', 'not_future', 'NOT-FUTURE', 'noFuture', 'notFutrue'].map((key) => [
    key,
    'notFuture',
  ]),
  ...['Min', 'minimum', 'minDate', 'mni'].map((key) => [key, 'min']),
  ['maxYear', 'max'],
  ['precision', 'precisions'],
  ['allowFlag', 'allowFlags'],
  ['parser', 'parse'],
  ['mesages', 'messages'],
])('takes the option %s for a slip of %s', (key, meant) => {
  const error = {
    code: 'invalid_option',
    message: `Invalid option "${key}": expected "${meant}".`,
  };
  for (const use of [checkOptions, fuzzyDateSchema, (options) => FuzzyDate.safeFrom(1980, options)])
    expect(() => use({ [key]: undefined })).toThrow(expect.objectContaining(error));
});

it("lets adapters' options and unrelated keys pass", () => {
  const keys = `attributes columns flags storage format allowNull source key after batchSize dryRun
    onProgress onUnreadable underscored transaction schema logging each groups message context
    main map mix tax maxLength minItems sparse pause params locale`.split(/\s+/);
  const options = Object.fromEntries(keys.map((key) => [key, true]));
  expect(() => checkOptions(options)).not.toThrow();
  expect(outcome(1980, options)).toBe('1980');
});

it("guards an adapter's own names too, whatever passed before", () => {
  checkOptions({ nulable: true });
  expect(() => fuzzyDateSchema({ nulable: true })).toThrow('expected "nullable"');
});
