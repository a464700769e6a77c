import { IsFuzzyDate, IsNotBefore, ToFuzzyDate } from '@fuzzy-date/class-validator';
import { ValidationPipe } from '@nestjs/common';
import { ApiProperty, IntersectionType, OmitType, PartialType, PickType } from '@nestjs/swagger';
import { IsOptional } from 'class-validator';
import { expect, it } from 'vitest';
import { fuzzyDateExceptionFactory } from '../src/index.js';

const parse = (text) => text.replace(/^c\. (.*)/, '$1~');

class Life {
  @ApiProperty() @ToFuzzyDate() @IsFuzzyDate({ parse }) born;
  @ApiProperty() @IsOptional() @ToFuzzyDate() @IsFuzzyDate({ parse }) died;
}
class UnknownBirth extends Life {
  @IsOptional() born;
}
class Note {
  @IsOptional() note;
}

const pipe = new ValidationPipe({ transform: true, exceptionFactory: fuzzyDateExceptionFactory });
const read = (metatype, body) =>
  pipe.transform(body, { type: 'body', metatype }).then(
    (dto) => JSON.parse(JSON.stringify(dto)),
    (error) => error.getResponse().code,
  );

it.each([
  ['PartialType', PartialType(Life)],
  ['a subclass of it', class extends PartialType(Life) {}],
  ['PickType of it', PickType(PartialType(Life), ['born', 'died'])],
  ['it of OmitType', PartialType(OmitType(Life, []))],
  ['IntersectionType', IntersectionType(PartialType(Life), Note)],
])('under %s a required date may be left out, but not blanked', async (_, type) => {
  expect(await read(type, { died: '' })).toEqual({ died: null });
  expect(await read(type, { born: 'c. 1750' })).toEqual({ born: '1750~' });
  expect(await read(type, { born: '' })).toBe('empty');
});

it('a date that the user made optional may be blanked', async () => {
  class Patch extends PartialType(Life) {
    @IsOptional() born;
  }
  for (const type of [Patch, PartialType(UnknownBirth), PickType(UnknownBirth, ['born'])])
    expect(await read(type, { born: '' })).toEqual({ born: null });
});

it('a subclass of a mapped type keeps what it does not replace', async () => {
  class Patch extends PartialType(Life) {
    @IsFuzzyDate({ min: 1700 }) born;
    @IsNotBefore('born') died;
  }
  expect(await read(Patch, { born: 'c. 1750' })).toEqual({ born: '1750~' });
  expect(await read(Patch, { born: 'c. 1650' })).toBe('too_early');
  expect(await read(Patch, { born: 1750, died: 'c. 1740' })).toBe('before_other');
  expect(await read(Patch, { died: 'garbage' })).toBe('invalid_format');
});
