import { FuzzyDate } from '@fuzzy-date/core';
import { plainToInstance, Type } from 'class-transformer';
import { IsOptional, ValidateIf, validateSync } from 'class-validator';
import { expect, it } from 'vitest';
import { IsFuzzyDate, IsNotBefore, ToFuzzyDate } from './index.js';

const dayFirst = (text) => text.split('/').reverse().join('-');
const monthFirst = (text) => text.replace(/(..)\/(..)\/(.*)/, '$3-$1-$2');

const codes = (type, plain, options?) =>
  validateSync(plainToInstance(type, plain), options).flatMap(({ contexts }) =>
    Object.values(contexts).map(({ code }) => code),
  );

it("uses the nearest class's parse", () => {
  class Europe {
    @ToFuzzyDate() @IsFuzzyDate({ parse: dayFirst }) born;
  }
  class America extends Europe {
    @IsFuzzyDate({ parse: monthFirst }) born;
  }
  class Texas extends America {}
  class Typed extends Europe {
    @Type(() => String) @ToFuzzyDate({ parse: monthFirst }) born;
  }
  class Stricter extends Europe {
    @IsFuzzyDate({ min: 1900 }) born;
  }
  const plain = { born: '03/04/1980' };
  expect(
    [Europe, America, Texas, Typed, Stricter, Europe].map((type) =>
      String(plainToInstance(type, plain).born),
    ),
  ).toEqual(['1980-04-03', '1980-03-04', '1980-03-04', '1980-03-04', '1980-04-03', '1980-04-03']);
  // Only the parent can read this one.
  expect(codes(America, { born: '13/04/1980' })).toEqual(['invalid_month']);
});

it('a subclass replaces checks of the same kind, and keeps the others', () => {
  class Dates {
    @ToFuzzyDate() @IsFuzzyDate({ max: 2000 }) died;
  }
  class Life extends Dates {
    @IsNotBefore('born') died;
  }
  class Marriage extends Life {
    @IsNotBefore('wed') died;
  }
  class Later extends Dates {
    @IsFuzzyDate({ max: 2100 }) @IsNotBefore('born') died;
  }
  class LaterToo extends Life {
    @IsFuzzyDate({ max: 2100 }) died;
  }
  for (const type of [Life, Marriage, Later, LaterToo]) {
    expect(codes(type, { born: 1980, died: 'garbage' })).toEqual(['invalid_format']);
    expect(codes(type, { born: 1980, died: 1979 })).toEqual(['before_other']);
    expect(codes(type, { died: 2050 })).toEqual(
      [Later, LaterToo].includes(type) ? [] : ['too_late'],
    );
  }
  expect(codes(Marriage, { born: 1900, wed: 1980, died: 1979 })).toEqual(['before_other']);
});

it('a blank becomes null only where the date may be null', () => {
  class Required {
    @ToFuzzyDate() @IsFuzzyDate() born;
  }
  class Relaxed extends Required {
    @IsOptional() born;
  }
  class Nullable extends Required {
    @IsFuzzyDate({ nullable: true }) born;
  }
  expect(codes(Required, { born: '' }, { skipMissingProperties: true })).toEqual(['empty']);
  for (const type of [Relaxed, Nullable]) {
    expect(plainToInstance(type, { born: '' }).born).toBeNull();
    expect(codes(type, { born: '' })).toEqual([]);
  }
});

it('does not take ValidateIf for IsOptional', () => {
  class Form {
    @ValidateIf(({ isDead }) => isDead) @IsFuzzyDate() died: FuzzyDate;
    @IsOptional() @IsFuzzyDate() born: FuzzyDate;
  }
  expect([true, false].map((isDead) => codes(Form, { isDead, died: '', born: '' }))).toEqual([
    ['empty'],
    [],
  ]);
});

it("refuses a near miss of an option, ours or class-validator's", () => {
  expect(() => IsFuzzyDate({ notfuture: true })).toThrow('expected "notFuture"');
  expect(() => ToFuzzyDate({ parser: String })).toThrow('expected "parse"');
  expect(() => IsNotBefore('born', { group: ['a'] })).toThrow('expected "groups"');
});
