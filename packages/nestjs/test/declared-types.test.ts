import { FuzzyDate } from '@fuzzy-date/core';
import { ApolloDriver } from '@nestjs/apollo';
import {
  Body,
  Controller,
  Injectable,
  Post,
  Scope,
  UsePipes,
  ValidationPipe,
} from '@nestjs/common';
import { APP_PIPE } from '@nestjs/core';
import { Args, GraphQLModule, Query, Resolver, Scalar } from '@nestjs/graphql';
import { describe, expect, it } from 'vitest';
import { FuzzyDateModule, ParseFuzzyDatePipe } from '../src/index.js';
import { PLATFORMS, serve } from './harness.js';

const OPTIONS = { transform: true, whitelist: true };

@Injectable()
class Strict extends ValidationPipe {
  constructor() {
    super(OPTIONS);
  }
}

class Wrapper {
  inner = new Strict();
  transform(value, metadata) {
    return this.inner.transform(value, metadata);
  }
}

const scoped = { provide: APP_PIPE, scope: Scope.REQUEST, useFactory: () => new Strict() };

describe.each(PLATFORMS)('%s', (platform) => {
  it("shows the declared type to the user's pipes", async () => {
    @Controller()
    class Dates {
      @Post() post(@Body('on') on: FuzzyDate) {
        return { precision: on.precision };
      }
    }
    const byType = {
      transform: (value, { metatype }) => (metatype === FuzzyDate ? FuzzyDate.from(value) : value),
    };
    const { call } = await serve(
      platform,
      { imports: [FuzzyDateModule.forRoot()], controllers: [Dates] },
      (app) => app.useGlobalPipes(new ValidationPipe(OPTIONS), byType),
    );
    expect((await call('/', { on: { y: 1980, m: 4 } })).body).toEqual({ precision: 'month' });
  });

  it.each([
    ['APP_PIPE', [], [{ provide: APP_PIPE, useFactory: () => new Strict() }]],
    ['APP_PIPE for each request', [], [scoped]],
    ['an instance', [new ValidationPipe(OPTIONS)], []],
    ['a class', [Strict], []],
    ["a field of the user's pipe", [Wrapper], []],
    ['one made for each call', [{ transform: (...call) => new Strict().transform(...call) }], []],
  ])('keeps a ValidationPipe off a date as %s', async (_, pipes, providers) => {
    @Controller()
    @UsePipes(...pipes)
    class Dates {
      @Post() post(@Body('on', new ParseFuzzyDatePipe({ optional: true })) on: FuzzyDate) {
        return { on };
      }
    }
    const { call } = await serve(platform, { controllers: [Dates], providers });
    expect((await call('/', { on: { y: 1980, m: 4 } })).body).toEqual({ on: '1980-04' });
    expect((await call('/', {})).body).toEqual({});
  });
});

it("starts beside the user's own scalar", async () => {
  @Scalar('Vague', () => FuzzyDate)
  class Vague {
    parseValue = FuzzyDate.from;
    parseLiteral = ({ value }) => FuzzyDate.from(value);
    serialize = String;
  }
  @Resolver()
  class Dates {
    @Query(() => String) precision(@Args('on') on: FuzzyDate) {
      return on.precision;
    }
  }
  const graphql = GraphQLModule.forRoot({ driver: ApolloDriver, autoSchemaFile: true });
  const { call } = await serve(
    'express',
    { imports: [FuzzyDateModule.forRoot(), graphql], providers: [Dates, Vague] },
    (app) => app.useGlobalPipes(new Strict()),
  );
  expect((await call('/graphql', { query: '{ precision(on: "198X") }' })).body).toEqual({
    data: { precision: 'decade' },
  });
});
