import { IsFuzzyDate, IsNotBefore, ToFuzzyDate } from '@fuzzy-date/class-validator';
import { FuzzyDate } from '@fuzzy-date/core';
import { ApiFuzzyDateProperty } from '@fuzzy-date/nestjs/swagger';
import { parseText } from '@fuzzy-date/parser';
import { applyDecorators } from '@nestjs/common';
import { ApiProperty, OmitType, PartialType } from '@nestjs/swagger';
import { Expose, Transform } from 'class-transformer';
import { Allow, IsOptional, IsString, Length, Matches } from 'class-validator';
import { type CalendarName, CALENDARS, calendars } from './calendars.js';
import type { LifeEvent } from './dates/date-rules.js';
import { LONGEST_NAME, NAME_MESSAGES, ONE_LINE } from './names/name-rule.js';

/** Takes "c. 1750" and "2 May 1519 O.S." too. From a program, 2008-13 is a wrong month and not the years 2008 to 2013. */
export const parse = (text: string) =>
  /^\d{4}-\d\d$/.test(text) ? FuzzyDate.from(text) : parseText(text, { calendars });

const isInWords = (date: unknown) => typeof date === 'string' && !FuzzyDate.safeFrom(date).ok;

/** A date that is sent in words is its own wording. */
const WordingOf = (event: LifeEvent) =>
  applyDecorators(
    ApiProperty({
      type: String,
      required: false,
      nullable: true,
      description: `The words that ${event} was given in. They must mean that date.`,
    }),
    IsOptional(),
    IsString(),
    Expose(),
    Transform(({ obj, value }: { obj: Record<string, unknown>; value: unknown }) =>
      isInWords(obj[event]) ? obj[event] : value,
    ),
  );

const CALENDAR_SCHEMA = {
  type: String,
  enum: Object.keys(CALENDARS),
  required: false,
  description: 'The calendar that the date was given in, unless that was the Gregorian.',
};
const NAME_SCHEMA = { example: 'Hieronymus Bosch', maxLength: LONGEST_NAME };

export class CreateHeroDto {
  @ApiProperty(NAME_SCHEMA)
  @Length(1, LONGEST_NAME, { message: NAME_MESSAGES.isLength })
  @Matches(ONE_LINE, { message: NAME_MESSAGES.matches })
  name!: string;

  @ApiFuzzyDateProperty({ required: false, nullable: true, example: '1450~' })
  @IsOptional()
  @ToFuzzyDate()
  @IsFuzzyDate({ parse })
  born?: FuzzyDate | null;

  @ApiFuzzyDateProperty({ required: false, nullable: true, example: '1516-08' })
  @IsOptional()
  @ToFuzzyDate()
  @IsFuzzyDate({ parse })
  @IsNotBefore('born')
  died?: FuzzyDate | null;

  @WordingOf('born') bornText?: string | null;
  @WordingOf('died') diedText?: string | null;
}

/** A missing field is left alone, and a blank date is cleared. */
export class UpdateHeroDto extends PartialType(OmitType(CreateHeroDto, ['name'])) {
  @ApiProperty({ ...NAME_SCHEMA, required: false })
  // The service checks it, since a patch may repeat whatever name is stored.
  @Allow()
  name?: string;
}

export class HeroDto extends CreateHeroDto {
  @ApiProperty() id!: number;
  @ApiProperty({ description: 'In the language of Accept-Language.', example: 'c. 1450' })
  bornDisplay!: string;
  @ApiProperty({ example: 'Aug 1516' }) diedDisplay!: string;
  @ApiProperty(CALENDAR_SCHEMA) bornCalendar?: CalendarName;
  @ApiProperty(CALENDAR_SCHEMA) diedCalendar?: CalendarName;
}

export class HeroListDto {
  @ApiProperty({ type: [HeroDto] }) items!: HeroDto[];
  @ApiProperty() total!: number;
}
