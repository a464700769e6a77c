import { IsFuzzyDate, IsNotBefore, ToFuzzyDate } from '@fuzzy-date/class-validator';
import { FuzzyDate } from '@fuzzy-date/core';
import {
  Body,
  ClassSerializerInterceptor,
  Controller,
  Get,
  Header,
  ParseArrayPipe,
  Patch,
  Post,
  UseInterceptors,
  ValidationPipe,
} from '@nestjs/common';
import { PartialType } from '@nestjs/swagger';
import { Exclude } from 'class-transformer';
import { IsOptional } from 'class-validator';
import { describe, expect, it } from 'vitest';
import { fuzzyDateExceptionFactory, FuzzyDateInterceptor, FuzzyDateModule } from '../src/index.js';
import { ApiFuzzyDateProperty } from '../src/swagger.js';
import { PLATFORMS, serve } from './harness.js';

const { from } = FuzzyDate;

class Life {
  @ApiFuzzyDateProperty() @ToFuzzyDate() @IsFuzzyDate() born: FuzzyDate;
  @ApiFuzzyDateProperty({ required: false, nullable: true })
  @IsOptional()
  @ToFuzzyDate()
  @IsFuzzyDate()
  @IsNotBefore('born')
  died: FuzzyDate;
}
class LifePatch extends PartialType(Life) {}

class Account {
  born = from('1980-04');
  @Exclude() password = 'secret';
}

const lives = (stopAtFirstError) =>
  new ParseArrayPipe({
    items: Life,
    stopAtFirstError,
    exceptionFactory: fuzzyDateExceptionFactory,
  });

@Controller()
class Lives {
  @Post('first') first(@Body(lives(true)) all) {
    return all;
  }
  @Post('all') all(@Body(lives(false)) all) {
    return all;
  }
  @Post('lives') create(@Body() life: Life) {
    return { isValue: FuzzyDate.is(life.born), born: from(life.born) };
  }
  @Patch('lives') patch(@Body() life: LifePatch) {
    return life;
  }
  @Get('account') @UseInterceptors(ClassSerializerInterceptor, FuzzyDateInterceptor) account() {
    return new Account();
  }
  @Get('nested') @Header('Vary', 'Origin') @UseInterceptors(FuzzyDateInterceptor) nested() {
    const model = { born: from('1750~'), toJSON: () => ({ born: '1750~', died: null }) };
    return { items: [model], seen: [from('198X')], at: new Date(0), name: '1980' };
  }
}

const SWITCHES = Array.from({ length: 16 }, (_, bits) => ({
  transform: Boolean(bits & 1),
  whitelist: Boolean(bits & 2),
  forbidNonWhitelisted: Boolean(bits & 4),
  transformOptions: { enableImplicitConversion: Boolean(bits & 8) },
}));

describe.each(PLATFORMS)('%s', (platform) => {
  const start = (options) =>
    serve(
      platform,
      {
        imports: [
          FuzzyDateModule.forRoot({
            fuzzyDateFormat: 'long',
            nullDisplay: 'unknown',
            displayFields: ['died'],
          }),
        ],
        controllers: [Lives],
      },
      (app) => app.useGlobalPipes(new ValidationPipe(options)),
    );

  it.each(SWITCHES)('validates a DTO under %j', async (options) => {
    const { call } = await start(options);
    expect((await call('/lives', { born: { y: '2008', m: 12 }, died: '' })).body).toEqual({
      isValue: options.transform,
      born: '2008-12',
    });
    for (const [body, message] of [
      [{ born: '2023-02-30' }, /^born: There is no day 30.*\[invalid_day\]$/],
      [{ born: [{ y: 1980 }] }, /invalid_type/],
      [{ born: { y: { constructor: 1 }, toString: 1 } }, /invalid_type/],
      [{ born: 1980, died: 1979 }, /^died: .*before_other/],
    ]) {
      expect((await call('/lives', body)).body).toMatchObject({
        statusCode: 400,
        message: [expect.stringMatching(message)],
      });
    }
    const patch = async (body) => (await call('/lives', body, { method: 'PATCH' })).body;
    expect(await patch({ died: '1828' })).toEqual({ died: '1828' });
    for (const blank of ['', { y: '' }]) {
      expect((await patch({ born: blank })).message).toEqual(['born: A date is required. [empty]']);
      // With neither option, Nest hands the handler the body as it came.
      expect([null, blank]).toContainEqual((await patch({ died: blank })).died);
    }
  });

  it('gives DTO errors a field and a code', async () => {
    const { call } = await start({
      whitelist: true,
      forbidNonWhitelisted: true,
      exceptionFactory: fuzzyDateExceptionFactory,
    });
    expect((await call('/lives', { born: '', extra: 1 })).body.errors).toEqual([
      { field: 'extra', code: 'whitelistValidation', message: 'property extra should not exist' },
      { field: 'born', code: 'empty', message: 'A date is required.' },
    ]);
  });

  it('adds display text in the language of each request', async () => {
    const { call } = await start({});
    const headers = {
      'de-AT': 'April 1980',
      'xx, en;q=0.1, pl;q=0.9': 'kwiecień 1980',
      'fr;q=0': 'April 1980',
      ';;=,a_b,*': 'April 1980',
      ja: '1980年4月',
    };
    const replies = await Promise.all(
      Object.keys(headers).map((header) =>
        call('/account', undefined, { 'accept-language': header }),
      ),
    );
    expect(replies.map(({ body }) => body)).toEqual(
      Object.values(headers).map((bornDisplay) => ({ born: '1980-04', bornDisplay })),
    );
    expect(replies[0].headers.get('vary')).toBe('Accept-Language');

    const nested = await call('/nested');
    expect(nested.headers.get('vary')).toBe('Origin, Accept-Language');
    expect(nested.body).toEqual({
      items: [{ born: '1750~', bornDisplay: 'c. 1750', died: null, diedDisplay: 'unknown' }],
      seen: ['198X'],
      seenDisplay: ['1980s'],
      at: '1970-01-01T00:00:00.000Z',
      name: '1980',
    });
  });

  it('is an exception factory for ParseArrayPipe too', async () => {
    const { call } = await start({});
    const errors = async (path, body) => {
      const reply = await call(path, body);
      return [reply.status, ...reply.body.errors.map(({ field, code }) => `${field} ${code}`)];
    };
    expect(await errors('/first', {})).toEqual([400, 'value invalid_type']);
    expect(await errors('/first', [{ born: 1980 }, { born: '1980-13' }])).toEqual([
      400,
      'born invalid_month',
    ]);
    expect(await errors('/all', [{}, { born: 1980 }, {}])).toEqual([
      400,
      '0 invalid_item',
      '2 invalid_item',
    ]);
  });
});
