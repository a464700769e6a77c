import { FuzzyDate } from '@fuzzy-date/core';
import {
  Expose,
  instanceToInstance,
  instanceToPlain,
  plainToInstance,
  Transform,
} from 'class-transformer';
import { validateSync } from 'class-validator';
import { describe, expect, it } from 'vitest';
import { IsFuzzyDate, ToFuzzyDate } from './index.js';

const { from } = FuzzyDate;

class Life {
  @Expose() @ToFuzzyDate() @IsFuzzyDate() born: FuzzyDate;
  @Expose() @ToFuzzyDate() @IsFuzzyDate({ each: true }) seen: FuzzyDate[];
  @Expose() undecorated: FuzzyDate;
}

describe.each([
  {},
  { excludeExtraneousValues: true },
  { strategy: 'excludeAll' },
  { enableImplicitConversion: true, enableCircularCheck: true },
  { exposeUnsetFields: false, exposeDefaultValues: true },
  { groups: ['admin'], version: 2 },
  { ignoreDecorators: true, excludeExtraneousValues: true },
])('with %j', (options) => {
  it('a date survives every direction', () => {
    const dates = {
      born: from('1980-04'),
      seen: [from('1750~'), from(79)],
      undecorated: from('../1850'),
    };
    for (const born of [dates.born, { y: 1980, m: 4 }, '1980-04']) {
      const life = plainToInstance(
        Life,
        { ...dates, born, seen: [dates.seen[0], { year: 79 }] },
        options,
      );
      for (const copy of [life, instanceToInstance(life, options)]) {
        expect({ ...copy }).toStrictEqual(dates);
        expect(Object.isFrozen(copy.undecorated)).toBe(true);
      }
      expect(JSON.stringify(instanceToPlain(instanceToPlain(life, options)))).toBe(
        JSON.stringify(dates),
      );
    }
  });

  it('nested input is refused, and throws nothing', () => {
    const life = plainToInstance(Life, { born: { y: { constructor: 1 } }, seen: [] }, options);
    expect(validateSync(life)[0].contexts.isFuzzyDate.code).toBe('invalid_type');
  });

  it('a stray part reaches the validator', () => {
    const life = plainToInstance(Life, { born: { y: 1980, flag: '~' }, seen: [] }, options);
    expect(validateSync(life)[0].constraints.isFuzzyDate).toContain('"flag"');
  });
});

it('copies a date with ignoreDecorators', () => {
  expect(JSON.stringify(instanceToPlain({ on: from(1980) }, { ignoreDecorators: true }))).toBe(
    '{"on":"1980"}',
  );
});

it('makes no date of data that only looks like one', () => {
  const undecorated = { earliestKey: 19809999, latestKey: 0, flag: '' };
  const life = plainToInstance(Life, { undecorated }, { enableImplicitConversion: true });
  expect(life.undecorated).toStrictEqual(undecorated);
  expect(FuzzyDate.is(new FuzzyDate())).toBe(false);
  expect(() => new FuzzyDate('1980')).toThrow('FuzzyDate.from');
});

it("hands the user's own transform the input as it came", () => {
  class Form {
    @Transform(({ value }) => ({ y: value.jahr })) @ToFuzzyDate() born;
  }
  expect(plainToInstance(Form, { born: { jahr: 1980 } }).born).toEqual(from(1980));
});
