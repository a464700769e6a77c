import { IsFuzzyDate, ToFuzzyDate } from '@fuzzy-date/class-validator';
import { FuzzyDate, type FuzzyDateFilter } from '@fuzzy-date/core';
import {
  FuzzyDateInterceptor,
  FuzzyDateModule,
  ParseFuzzyDateFilterPipe,
} from '@fuzzy-date/nestjs';
import { FuzzyDateColumn, fuzzyWhere } from '@fuzzy-date/sequelize';
import {
  Body,
  Controller,
  Get,
  Post,
  Query,
  UseInterceptors,
  ValidationPipe,
} from '@nestjs/common';
import { SequelizeModule } from '@nestjs/sequelize';
import { Test } from '@nestjs/testing';
import { Model, Table } from 'sequelize-typescript';
import { sqliteDriver } from './driver';

@Table({ timestamps: false })
class Hero extends Model {
  @FuzzyDateColumn({ flags: 'column' }) declare born: FuzzyDate | null;
}

class HeroDto {
  @ToFuzzyDate() @IsFuzzyDate() born!: FuzzyDate;
}

@Controller()
@UseInterceptors(FuzzyDateInterceptor)
class Heroes {
  @Post() create(@Body(new ValidationPipe({ transform: true })) { born }: HeroDto) {
    return Hero.create({ born });
  }
  @Get() list(@Query('born', ParseFuzzyDateFilterPipe) born: FuzzyDateFilter) {
    return Hero.findAll({ where: fuzzyWhere(Hero, 'born', born) });
  }
}

test('saves, queries and formats', async () => {
  const imports = [
    SequelizeModule.forRoot({
      dialect: 'sqlite',
      dialectModule: sqliteDriver,
      logging: false,
      autoLoadModels: true,
    }),
    SequelizeModule.forFeature([Hero]),
    FuzzyDateModule.forRoot({ locale: 'de' }),
  ];
  const app = (
    await Test.createTestingModule({ imports, controllers: [Heroes] }).compile()
  ).createNestApplication();
  await app.listen(0, '127.0.0.1');
  const url = await app.getUrl();
  for (const born of ['1750~', { y: 1980 }]) {
    await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ born }),
    });
  }
  const found: unknown = await (await fetch(`${url}?born=within:17XX`)).json();
  await app.close();
  expect(found).toEqual([{ id: 1, born: '1750~', bornDisplay: 'um 1750' }]);
});
