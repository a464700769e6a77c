import { FuzzyDate } from '@fuzzy-date/core';
import {
  Body,
  ConflictException,
  Controller,
  Get,
  Optional,
  Param,
  ParseIntPipe,
  Post,
  Query,
  UsePipes,
  ValidationPipe,
} from '@nestjs/common';
import { describe, expect, it } from 'vitest';
import { FuzzyDateModule, ParseFuzzyDateFilterPipe, ParseFuzzyDatePipe } from '../src/index.js';
import { PLATFORMS, serve } from './harness.js';

const show = (value) => ({ value: FuzzyDate.is(value) ? `FuzzyDate ${value}` : String(value) });
const exceptionFactory = (message, { code }) => new ConflictException(`${code} / ${message}`);

@Controller()
class Dates {
  @Get('param/:born') param(@Param('born', ParseFuzzyDatePipe) born: FuzzyDate) {
    return show(born);
  }
  @Get('optional') optional(
    @Query('born', new ParseFuzzyDatePipe({ optional: true })) born: FuzzyDate,
  ) {
    return show(born);
  }
  @Post('body') body(@Body('born', ParseFuzzyDatePipe) born: FuzzyDate) {
    return show(born);
  }
  @Get('status') status(
    @Query('born', new ParseFuzzyDatePipe({ errorHttpStatusCode: 422 })) born: FuzzyDate,
  ) {
    return show(born);
  }
  @Get('factory') factory(
    @Query('born', new ParseFuzzyDatePipe({ exceptionFactory })) born: FuzzyDate,
  ) {
    return show(born);
  }
  @Get('filter') filter(@Query('born', ParseFuzzyDateFilterPipe) filter) {
    return filter;
  }
}

const STRICT = {
  transform: true,
  whitelist: true,
  forbidNonWhitelisted: true,
  transformOptions: { enableImplicitConversion: true },
};

class OptionalDatePipe extends ParseFuzzyDatePipe {
  #field = 'born';
  name: string;
  constructor() {
    super({ optional: true });
    this.name = 'optional';
  }
  transform(value, metadata) {
    return super.transform(value, { ...metadata, data: this.#field });
  }
}
// Nest 12.0 asks this of the subclass of any pipe.
for (const index of [0, 1]) Optional()(OptionalDatePipe, undefined, index);

it('refuses a near miss of an option', () => {
  for (const name of ['notfuture', 'optinal', 'mesages'])
    expect(() => new ParseFuzzyDatePipe({ [name]: true })).toThrow(`option "${name}"`);
});

it('is an ordinary object, also as a subclass', () => {
  for (const pipe of [new ParseFuzzyDatePipe(), new OptionalDatePipe()]) {
    expect(typeof pipe).toBe('object');
    expect(Object.getPrototypeOf(pipe)).toBe(pipe.constructor.prototype);
  }
});

it('runs on the Nest that its project names', async () => {
  const error = await new ParseIntPipe().transform('x').catch((cause) => cause);
  expect(error.stack).toContain(`@nestjs+common@${process.env.NEST_MAJOR}.`);
});

describe.each(PLATFORMS)('%s', (platform) => {
  const start = (global?) =>
    serve(
      platform,
      { imports: [FuzzyDateModule.forRoot()], controllers: [Dates] },
      (app) => global && app.useGlobalPipes(new ValidationPipe(global)),
    );

  it.each([[undefined], [STRICT]])(
    'reads params, queries, JSON and forms, with the global pipe %j',
    async (global) => {
      const { call } = await start(global);
      const value = async (...request) => (await call(...request)).body.value;
      expect(await value('/param/1818%2F1820')).toBe('FuzzyDate 1818/1820');
      expect(await value('/body', { born: { y: 2008, m: 12, d: null } })).toBe('FuzzyDate 2008-12');
      expect(await value('/body', 'born[y]=2008&born[m]=12&born[d]=&born[p]=')).toBe(
        'FuzzyDate 2008-12',
      );
      expect(await value('/optional?born[y]=2008&born[m]=')).toBe('FuzzyDate 2008');
      expect([await value('/optional'), await value('/optional?born=')]).toEqual([
        'undefined',
        'null',
      ]);
    },
  );

  it('answers bad input with a 400 that has field, code and message', async () => {
    const { call } = await start(STRICT);
    for (const [code, ...request] of [
      ['invalid_day', '/param/2023-02-30'],
      ['empty', '/body', {}],
      ['invalid_type', '/body', { born: ['1980'] }],
      ['invalid_type', '/body', { born: { y: { constructor: { name: 1 } } } }],
      ['too_long', '/body', { born: '1'.repeat(50_000) }],
      ['invalid_type', '/optional?born=1980&born=1981'],
      ['invalid_type', '/optional?born=1980&born[y]=1981'],
      ['invalid_type', '/optional?born[y][z]=1980'],
      ['invalid_type', '/filter?born[within]=1980'],
      ['invalid_format', '/filter?born=constructor:1980'],
      ['invalid_month', '/filter?born=within:1980-13'],
      ['empty', '/filter?born=within:'],
      ['too_long', `/filter?${'born=1980&'.repeat(21)}`],
    ]) {
      const { status, body } = await call(...request);
      expect({ status, ...body }, request[0]).toMatchObject({
        status: 400,
        field: 'born',
        code,
        message: expect.stringMatching(/^born: .{9,300}$/),
      });
    }
  });

  it("takes the options of Nest's pipes", async () => {
    const { call } = await start();
    expect((await call('/status')).body).toMatchObject({
      statusCode: 422,
      error: 'Unprocessable Entity',
      code: 'empty',
    });
    expect((await call('/factory')).body).toMatchObject({
      statusCode: 409,
      message: 'empty / born: A date is required.',
    });
  });

  it.each([
    ['a class', () => ParseFuzzyDatePipe],
    ['an instance', () => new ParseFuzzyDatePipe({ optional: true })],
    ['a subclass', () => OptionalDatePipe],
    ["a subclass's instance", () => new OptionalDatePipe()],
  ])('keeps ValidationPipe off a date with %s and no module', async (form, pipe) => {
    @Controller()
    class Alone {
      @Post() body(@Body('born', pipe()) born: FuzzyDate) {
        return show(born);
      }
    }
    const { call } = await serve(platform, { controllers: [Alone] }, (app) =>
      app.useGlobalPipes(new ValidationPipe({ ...STRICT, forbidUnknownValues: true })),
    );
    const replies = await Promise.all(
      [{ born: '1750~' }, { born: { y: 1980, m: 4 } }, { born: null }, {}].map((body) =>
        call('/', body),
      ),
    );
    expect(replies.map(({ body }) => body.value ?? body.code)).toEqual([
      ...['1750~', '1980-04'].map((text) => `FuzzyDate ${text}`),
      ...(form === 'a class' ? ['empty', 'empty'] : ['null', 'undefined']),
    ]);
    // Only Express nests a form's fields itself, and Nest tells an instance nothing.
    if (platform === 'express' || !form.includes('instance'))
      expect((await call('/', 'born[y]=1980')).body.value).toBe('FuzzyDate 1980');
  });

  it('gathers form parts for a handler that is wrapped, inherited or piped as a whole', async () => {
    function Traced(_target, _key, descriptor) {
      const { value } = descriptor;
      descriptor.value = function (...args) {
        return value.apply(this, args);
      };
    }
    class Base {
      @Get('wrapped') @Traced wrapped(@Query('born', ParseFuzzyDatePipe) born: FuzzyDate) {
        return show(born);
      }
    }
    @Controller()
    class Wrapped extends Base {
      constructor() {
        super();
        this.bound = this.bound.bind(this);
      }
      @Get('bound') bound(@Query('born', ParseFuzzyDatePipe) born: FuzzyDate) {
        return show(born);
      }
      @Get('whole') @UsePipes(new ParseFuzzyDatePipe()) whole(@Query('born') born: FuzzyDate) {
        return show(born);
      }
    }
    const imports = [FuzzyDateModule.forRoot({ min: 1900 })];
    const { call } = await serve(platform, { imports, controllers: [Wrapped] });
    for (const path of ['/wrapped', '/bound', '/whole']) {
      expect((await call(`${path}?born[y]=1980&born[m]=4`)).body.value).toBe('FuzzyDate 1980-04');
      expect((await call(`${path}?born[y]=1880`)).body.code).toBe('too_early');
      expect((await call(`${path}?born[y]=1980&born[date]=4`)).body.code).toBe('invalid_type');
    }
  });

  it('reads filters, also with no module', async () => {
    const { call } = await serve(platform, { controllers: [Dates] });
    expect((await call('/filter')).body).toEqual({});
    expect((await call('/filter?born=within:198X&born=1985&born=within:1985/..')).body).toEqual({
      within: ['198X', '1985/..'],
      equals: '1985',
    });
  });
});
