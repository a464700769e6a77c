import { FuzzyDate } from '@fuzzy-date/core';
import { Expose, instanceToInstance, instanceToPlain, plainToInstance } from 'class-transformer';
import { IsOptional, validateSync } from 'class-validator';
import { expect, it } from 'vitest';
import { IsFuzzyDate, IsNotBefore, ToFuzzyDate } from './index.js';

const { from } = FuzzyDate;
const parse = (text) => text.replace(/^c\. (.*)/, '$1~');

class Life {
  @ToFuzzyDate() @IsFuzzyDate({ parse }) born: FuzzyDate;
  @IsOptional() @IsFuzzyDate({ parse }) @IsNotBefore('born') died: FuzzyDate;
  @IsOptional()
  @IsFuzzyDate({ each: true, min: 1700 })
  @ToFuzzyDate()
  @Expose({ name: 'seen_on' })
  seen: FuzzyDate[];
}

const codes = (type, plain, options?) =>
  validateSync(plainToInstance(type, plain), options).flatMap(({ property, contexts }) =>
    Object.values(contexts).map(({ code }) => `${property} ${code}`),
  );

it.each([false, true])(
  'converts both ways, with enableImplicitConversion %s',
  (enableImplicitConversion) => {
    for (const born of ['1750~', 'c. 1750', from('1750~')]) {
      const life = plainToInstance(
        Life,
        { born, died: from(1828), seen_on: [{ y: 1800 }, 1801] },
        { enableImplicitConversion },
      );
      expect({ ...life }).toStrictEqual({
        born: from('1750~'),
        died: from(1828),
        seen: [from(1800), from(1801)],
      });
      expect(instanceToInstance(life).born).toStrictEqual(life.born);
      expect(instanceToPlain(life)).toEqual({
        born: '1750~',
        died: '1828',
        seen_on: ['1800', '1801'],
      });
    }
  },
);

it('serializes a value on a property with no decorator', () => {
  expect(JSON.stringify(instanceToPlain({ list: [{ born: from('198X') }] }))).toBe(
    '{"list":[{"born":"198X"}]}',
  );
});

it('reports the code of each property', () => {
  expect(codes(Life, { born: 1750, died: '' })).toEqual([]);
  expect(codes(Life, { born: [1750], seen_on: [1800, 1600] })).toEqual([
    'born invalid_type',
    'seen too_early',
  ]);
  expect(codes(Life, { born: 'c. 1750', died: 'c. 1740' })).toEqual(['died before_other']);
  expect(codes(Life, { born: '1750-06', died: '1750' })).toEqual([]);
});

it('honours groups, message, messages and context', () => {
  class Form {
    @IsFuzzyDate({ groups: ['publish'], message: 'Fix $property', context: { step: 2 } }) made;
    @IsFuzzyDate({ groups: ['draft'], messages: { empty: 'Datum fehlt' } }) found;
    @IsFuzzyDate({ groups: ['plain'] }) lost;
  }
  const [[made], [found], [lost]] = ['publish', 'draft', 'plain'].map((group) =>
    validateSync(new Form(), { groups: [group] }),
  );
  expect([made, found, lost].map(({ constraints }) => constraints.isFuzzyDate)).toEqual([
    'Fix made',
    'Datum fehlt',
    'lost: A date is required. [empty]',
  ]);
  expect(made.contexts.isFuzzyDate).toMatchObject({ step: 2, code: 'empty' });
});
