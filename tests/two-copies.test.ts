import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import * as esm from '@fuzzy-date/core';
import { formatFuzzyDate } from '@fuzzy-date/formatter';
import { expect, it } from 'vitest';

const require = createRequire(import.meta.url);
const cjs = require('@fuzzy-date/core');

it.each([
  ['ESM to CJS', esm, cjs],
  ['CJS to ESM', cjs, esm],
])('a value and an error pass from %s', (_, maker, user) => {
  expect(maker.FuzzyDate).not.toBe(user.FuzzyDate);
  const foreign = maker.FuzzyDate.from('../1750~');
  const own = user.FuzzyDate.from('../1750~');
  expect(user.FuzzyDate.is(foreign)).toBe(true);
  expect(user.FuzzyDate.from(foreign)).toStrictEqual(own);
  expect([own.equals(foreign), user.FuzzyDate.compare(own, foreign)]).toEqual([true, 0]);
  expect(formatFuzzyDate(foreign)).toBe('c. 1750 or earlier');
  const parse = () => maker.FuzzyDate.from('1980-13');
  expect(user.FuzzyDate.safeFrom('text', { parse }).issue.code).toBe('invalid_month');
});

it.each([
  "await import('@fuzzy-date/nestjs')",
  "require('@fuzzy-date/nestjs')",
  "await import('@fuzzy-date/class-validator')",
])('after %s alone, class-transformer copies the values of both', (load) => {
  const script = `(async () => {
    ${load};
    const dates = [require('@fuzzy-date/core'), await import('@fuzzy-date/core')].map((core) => core.FuzzyDate.from('1750~'));
    const { instanceToInstance, instanceToPlain } = require('class-transformer');
    console.log(JSON.stringify(instanceToPlain(instanceToInstance(dates))));
  })()`;
  const output = execFileSync(process.execPath, ['-e', script], { cwd: import.meta.dirname });
  expect(JSON.parse(output)).toEqual(['1750~', '1750~']);
});
