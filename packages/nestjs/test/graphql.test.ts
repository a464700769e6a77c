import { IsFuzzyDate } from '@fuzzy-date/class-validator';
import { FuzzyDate } from '@fuzzy-date/core';
import { parseText } from '@fuzzy-date/parser';
import { ApolloDriver } from '@nestjs/apollo';
import { ValidationPipe } from '@nestjs/common';
import {
  Args,
  Field,
  GraphQLModule,
  InputType,
  ObjectType,
  Query,
  ResolveField,
  Resolver,
} from '@nestjs/graphql';
import { Allow } from 'class-validator';
import { describe, expect, it } from 'vitest';
import { FuzzyDateScalar } from '../src/graphql.js';
import { FuzzyDateModule, ParseFuzzyDatePipe } from '../src/index.js';
import { moduleOf, serve } from './harness.js';

const { from } = FuzzyDate;
const show = (value) => (FuzzyDate.is(value) ? `FuzzyDate ${value}` : String(value));

@InputType()
class LifeInput {
  @Field() @Allow() born: FuzzyDate;
  @Field(() => [FuzzyDate]) @IsFuzzyDate({ each: true, min: 1700 }) seen: FuzzyDate[];
}

@ObjectType()
class Life {
  @Field() born: FuzzyDate;
  @Field(() => [FuzzyDate]) seen: FuzzyDate[];
  @Field(() => String) text: FuzzyDate;
}

@Resolver(() => Life)
class Lives {
  @Query(() => String) echo(@Args('on', { nullable: true }) on: FuzzyDate) {
    return show(on);
  }
  @Query(() => String) add(@Args('life') life: LifeInput) {
    return [life.born, ...life.seen].map(show).join();
  }
  @Query(() => Life) life() {
    return { born: from('2999~'), seen: ['1980-04-00', from(79)], text: from('198X') };
  }
  @Query(() => FuzzyDate) broken() {
    return new Date(0);
  }
  @ResolveField(() => String) piped(
    @Args('on', { type: () => String }, new ParseFuzzyDatePipe()) on: FuzzyDate,
  ) {
    return show(on);
  }
}

@Resolver('Life')
class LivesFromSchema {
  @Query() echo(@Args('on') on: FuzzyDate) {
    return Lives.prototype.echo(on);
  }
  @Query() add(@Args('life') life: LifeInput) {
    return Lives.prototype.add(life);
  }
  @Query() life() {
    return Lives.prototype.life();
  }
  @Query() broken() {
    return Lives.prototype.broken();
  }
  @ResolveField() piped(@Args('on', new ParseFuzzyDatePipe()) on: FuzzyDate) {
    return show(on);
  }
}

const typeDefs = `
  scalar FuzzyDate
  input LifeInput { born: FuzzyDate!, seen: [FuzzyDate!]! }
  type Life { born: FuzzyDate!, seen: [FuzzyDate!]!, text: String!, piped(on: String!): String! }
  type Query { echo(on: FuzzyDate): String!, add(life: LifeInput!): String!, life: Life!, broken: FuzzyDate! }
`;

const STRICT = {
  transform: true,
  whitelist: true,
  forbidNonWhitelisted: true,
  transformOptions: { enableImplicitConversion: true },
};

describe.each([
  ['code first', { autoSchemaFile: true }, Lives],
  ['schema first', { typeDefs }, LivesFromSchema],
])('%s', (_, schema, resolver) => {
  async function start(validation?, feature = []) {
    const imports = [
      FuzzyDateModule.forRoot({
        notFuture: true,
        parse: parseText,
        messages: { empty: 'Datum fehlt.' },
      }),
      GraphQLModule.forRoot({ driver: ApolloDriver, playground: false, ...schema }),
      moduleOf({ imports: feature, providers: [resolver, FuzzyDateScalar] }),
    ];
    const { call } = await serve(
      'express',
      { imports },
      (app) => validation && app.useGlobalPipes(new ValidationPipe(validation)),
    );
    return async (query, variables?) => (await call('/graphql', { query, variables })).body;
  }
  const WITH_VARIABLE = 'query ($on: FuzzyDate) { echo(on: $on) }';

  it('reads parts that are variables', async () => {
    const ask = await start();
    const query = 'query ($year: String!, $month: String) { echo(on: { y: $year, m: $month }) }';
    expect(await ask(query, { year: '1980', month: '4' })).toEqual({
      data: { echo: 'FuzzyDate 1980-04' },
    });
    expect((await ask(query, { year: '1980' })).data.echo).toBe('FuzzyDate 1980');
    expect((await ask(query, { year: '1980', month: '13' })).errors[0].path).toEqual(['echo']);
  });

  it.each([[undefined], [STRICT]])(
    'reads and writes dates, with the global pipe %j',
    async (validation) => {
      const ask = await start(validation);
      const query = `query ($month: FuzzyDate) {
      text: echo(on: "c. 1750"), year: echo(on: 1980), parts: echo(on: { y: 1980, m: 4 })
      blank: echo(on: null), missing: echo, month: echo(on: $month)
      add(life: { born: "1980s", seen: ["1818–20", { year: 1900 }] })
      life { born, seen, text, piped(on: "c. 1750") }
    }`;
      expect(await ask(query, { month: { y: '2008', m: 12, __typename: 'Parts' } })).toEqual({
        data: {
          text: 'FuzzyDate 1750~',
          year: 'FuzzyDate 1980',
          parts: 'FuzzyDate 1980-04',
          blank: 'null',
          missing: 'undefined',
          month: 'FuzzyDate 2008-12',
          add: 'FuzzyDate 198X,FuzzyDate 1818/1820,FuzzyDate 1900',
          life: {
            born: '2999~',
            seen: ['1980-04', '0079'],
            text: '198X',
            piped: 'FuzzyDate 1750~',
          },
        },
      });
      const refused = await ask('{ add(life: { born: 1980, seen: [1600] }) }');
      expect(JSON.stringify(refused).includes('too_early')).toBe(Boolean(validation));
    },
  );

  it('refuses with our code, in literals, variables, pipes and results', async () => {
    const ask = await start();
    const extensions = async (...request) => (await ask(...request)).errors[0].extensions;
    for (const [on, code] of [
      ['2999', 'in_future'],
      ['2023-02-30', 'invalid_day'],
      [1980.5, 'invalid_type'],
      ['', 'empty'],
    ]) {
      expect((await extensions(`{ echo(on: ${JSON.stringify(on)}) }`)).issue.code).toBe(code);
      expect(await extensions(WITH_VARIABLE, { on })).toMatchObject({ issue: { code } });
    }
    expect((await extensions(WITH_VARIABLE, { on: '' })).issue.message).toBe('Datum fehlt.');
    expect((await extensions(WITH_VARIABLE, { on: '03/04/1980' })).issue.candidates).toHaveLength(
      2,
    );
    expect((await extensions('{ broken }')).issue.code).toBe('has_time');
    expect(JSON.stringify(await extensions('{ life { piped(on: "2999") } }'))).toContain(
      '"code":"in_future"',
    );
  });

  it("follows its own module's options, beside another application", async () => {
    const strict = await start(undefined, [FuzzyDateModule.forFeature({ min: 1900 })]);
    const loose = await start();
    for (const query of ['{ echo(on: 1800) }', '{ life { piped(on: "1800") } }']) {
      expect(JSON.stringify(await strict(query))).toContain('too_early');
      expect(JSON.stringify(await loose(query))).toContain('FuzzyDate 1800');
    }
  });
});

it.each([
  ['a token', (resolver) => ({ provide: 'DATES', useClass: resolver })],
  ['a factory', (resolver) => ({ provide: resolver, useFactory: () => new resolver() })],
])('gives the rules to a pipe in a resolver that is provided through %s', async (_, provide) => {
  @Resolver()
  class Dates {
    @Query() echo(@Args('on', new ParseFuzzyDatePipe()) on: FuzzyDate) {
      return on;
    }
  }
  const typeDefs = 'type Query { echo(on: String): String }';
  const { call } = await serve('express', {
    imports: [
      FuzzyDateModule.forRoot({ min: 1900 }),
      GraphQLModule.forRoot({ driver: ApolloDriver, playground: false, typeDefs }),
    ],
    providers: [provide(Dates)],
  });
  const { body } = await call('/graphql', {
    query: '{ late: echo(on: "1980-04-00"), early: echo(on: "1800") }',
  });
  expect(body.data).toEqual({ late: '1980-04', early: null });
  expect(JSON.stringify(body.errors)).toContain('too_early');
});
