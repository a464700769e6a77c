import { FuzzyDate } from '@fuzzy-date/core';
import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import {
  ApiProperty,
  ApiQuery,
  DocumentBuilder,
  PartialType,
  SwaggerModule,
} from '@nestjs/swagger';
import { expect, it } from 'vitest';
import { ParseFuzzyDateFilterPipe, ParseFuzzyDatePipe } from '../src/index.js';
import { ApiFuzzyDateProperty } from '../src/swagger.js';
import { serve } from './harness.js';

const DATE = { type: 'string', format: 'edtf' };
const DATES = { type: 'array', items: DATE, example: ['1980-04'] };

class Life {
  @ApiFuzzyDateProperty() born: FuzzyDate;
  @ApiFuzzyDateProperty({ required: false, nullable: true }) died: FuzzyDate;
  @ApiFuzzyDateProperty({ required: false }) seen: FuzzyDate[];
  @ApiFuzzyDateProperty({ required: false, isArray: true }) heard: unknown;
  @ApiFuzzyDateProperty({ required: false, type: [String] }) met: unknown;
  @ApiProperty({ required: false }) wed: FuzzyDate;
}
class LifePatch extends PartialType(Life) {}

@Controller()
class Lives {
  @Post('lives') create(@Body() life: Life, @Body('on', ParseFuzzyDatePipe) on: FuzzyDate) {
    return [life, on];
  }
  @Post('patch') patch(@Body() life: LifePatch) {
    return life;
  }
  @Post('date') date(@Body(ParseFuzzyDatePipe) on: FuzzyDate) {
    return on;
  }
  @Get(':on')
  @ApiQuery({ name: 'to', description: 'Mine.', example: '1750~' })
  @ApiQuery({ name: 'year', type: Number })
  list(
    @Param('on', ParseFuzzyDatePipe) on: FuzzyDate,
    @Query('from', new ParseFuzzyDatePipe({ optional: true })) from: unknown,
    @Query('to', ParseFuzzyDatePipe) to: FuzzyDate,
    @Query('year', ParseFuzzyDatePipe) year: FuzzyDate,
    @Query('born', ParseFuzzyDateFilterPipe) born: object,
  ) {
    return [on, from, to, year, born];
  }
}

async function document() {
  const { app } = await serve('express', { controllers: [Lives] });
  return SwaggerModule.createDocument(app, new DocumentBuilder().build());
}

it('describes properties and arrays of dates', async () => {
  const { Life, LifePatch } = (await document()).components.schemas;
  const properties = {
    born: DATE,
    died: { ...DATE, nullable: true },
    seen: DATES,
    heard: DATES,
    met: DATES,
  };
  expect(Life).toMatchObject({ properties, required: ['born'] });
  expect(LifePatch).toMatchObject({ properties });
  expect(Life.properties.seen).not.toHaveProperty('maxLength');
});

// The lowest Swagger of Nest 10 is older than 7.2.
it.skipIf(process.env.NEST_MAJOR === '10')('describes the class itself as a string', async () => {
  const { Life, FuzzyDate } = (await document()).components.schemas;
  expect(JSON.stringify(Life.properties.wed)).toContain('#/components/schemas/FuzzyDate');
  expect(FuzzyDate).toMatchObject(DATE);
  expect(FuzzyDate.properties).toBeUndefined();
});

it('describes each parameter once, however many applications there are', async () => {
  await document();
  const { paths } = await document();
  expect(
    paths['/{on}'].get.parameters.toSorted((a, b) => a.name.localeCompare(b.name)),
  ).toMatchObject([
    {
      name: 'born',
      in: 'query',
      required: false,
      schema: { type: 'array', items: { type: 'string' } },
    },
    { name: 'from', in: 'query', required: false, schema: DATE },
    { name: 'on', in: 'path', required: true, schema: DATE },
    {
      name: 'to',
      in: 'query',
      required: true,
      schema: { ...DATE, example: '1750~' },
      description: 'Mine.',
    },
    { name: 'year', schema: { type: 'number' } },
  ]);
  const bodyOf = (path) => paths[path].post.requestBody.content['application/json'].schema;
  expect(bodyOf('/date')).toMatchObject(DATE);
  expect(bodyOf('/lives')).toEqual({ $ref: '#/components/schemas/Life' });
});
