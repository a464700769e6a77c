import { IsFuzzyDate, IsNotBefore, ToFuzzyDate } from '@fuzzy-date/class-validator';
import { FuzzyDate } from '@fuzzy-date/core';
import { ApiFuzzyDateProperty } from '@fuzzy-date/nestjs/swagger';
import { parseText } from '@fuzzy-date/parser';
import { ApiProperty, PartialType } from '@nestjs/swagger';
import { IsOptional, Length, Matches } from 'class-validator';
import { LONGEST_NAME } from './hero.model.js';

/** Takes "c. 1750" too. From a program, 2008-13 is a wrong month and not the years 2008 to 2013. */
export const parse = (text: string) =>
  /^\d{4}-\d\d$/.test(text) ? FuzzyDate.from(text) : parseText(text);

export class CreateHeroDto {
  @ApiProperty({ example: 'Hieronymus Bosch' })
  @Length(1, LONGEST_NAME, { message: `A name takes 1 to ${LONGEST_NAME} characters.` })
  @Matches(/^(?!\s+$)\P{Cc}*$/u, { message: 'A name is visible text on one line.' })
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
}

/** A missing field is left alone, and a blank date is cleared. */
export class UpdateHeroDto extends PartialType(CreateHeroDto) {}

export class HeroDto extends CreateHeroDto {
  @ApiProperty() id!: number;
  @ApiProperty({ description: 'In the language of Accept-Language.', example: 'c. 1450' })
  bornDisplay!: string;
  @ApiProperty({ example: 'Aug 1516' }) diedDisplay!: string;
}

export class HeroListDto {
  @ApiProperty({ type: [HeroDto] }) items!: HeroDto[];
  @ApiProperty() total!: number;
}
