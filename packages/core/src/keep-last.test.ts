import { expect, it, onTestFinished, vi } from 'vitest';
import { FuzzyDate } from './index.js';

const codeOf = (input, rules) => FuzzyDate.safeFrom(input, rules).issue?.code;

it('follows a limit that is changed, replaced or removed', () => {
  const rules = { min: '1900', max: { y: 1990 } };
  const codes = [codeOf('1980', rules)];
  for (const change of [
    () => (rules.min = '1981'),
    () => (rules.min = FuzzyDate.from('1979')),
    () => (rules.max.y = 1979),
    () => delete rules.max,
  ]) {
    change();
    codes.push(codeOf('1980', rules));
  }
  expect(codes).toEqual([undefined, 'too_early', undefined, 'too_late', undefined]);
});

it('follows the clock, forwards and back', () => {
  onTestFinished(() => vi.useRealTimers());
  const codes = ['09:59', '10:00', '09:59'].map((time) => {
    vi.setSystemTime(`2020-12-31T${time}Z`);
    return codeOf('2021', { notFuture: true });
  });
  expect(codes).toEqual(['in_future', undefined, 'in_future']);
});

it('refuses a misspelt rule that is added to options in use', () => {
  const rules = { min: '1900' };
  expect(codeOf('1980', rules)).toBeUndefined();
  expect(() => codeOf('1980', Object.assign(rules, { maxDate: '1920' }))).toThrow('"max"');
});
