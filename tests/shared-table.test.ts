// One table through every validator: they must agree on the value, the code and the message.
import { IsFuzzyDate, ToFuzzyDate } from '@fuzzy-date/class-validator';
import { FuzzyDate, fuzzyDateSchema } from '@fuzzy-date/core';
import { fuzzyDate as fuzzyDateColumns } from '@fuzzy-date/drizzle/sqlite';
import { sqliteDriver } from '@fuzzy-date/example-sqlite-driver';
import { ParseFuzzyDatePipe } from '@fuzzy-date/nestjs';
import { parseText } from '@fuzzy-date/parser';
import { fuzzyDates } from '@fuzzy-date/prisma';
import { fuzzyDateBehavior } from '@fuzzy-date/sequelize';
import { fuzzyDateSchemaColumn } from '@fuzzy-date/typeorm';
import { fuzzyDate } from '@fuzzy-date/zod';
import { PrismaLibSql } from '@prisma/adapter-libsql';
import { plainToInstance } from 'class-transformer';
import { IsOptional, validateSync } from 'class-validator';
import { drizzle } from 'drizzle-orm/libsql';
import { sqliteTable } from 'drizzle-orm/sqlite-core';
import Libsql from 'libsql';
import { Sequelize } from 'sequelize';
import { DataSource, EntitySchema } from 'typeorm';
import { afterAll, describe, expect, it } from 'vitest';
import { generateClient, readmeModels, tablesSql } from './support/prisma.js';

const GOOD = [
  ['1980-04-03', '1980-04-03'],
  ['1980-04-00', '1980-04'],
  ['1980-00-00', '1980'],
  ['1980-04-XX', '1980-04'],
  ['1980/1989', '198X'],
  ['../1850', '../1850'],
  ['1867%', '1867%'],
  ['-0043-03-15', '-0043-03-15'],
  [79, '0079'],
  [FuzzyDate.from('1750~'), '1750~'],
  [{ y: '2008', m: '2', d: '', p: '' }, '2008-02'],
  [{ y: 2008, date: null, __typename: 'Parts' }, '2008'],
  [{ year: 2008, month: 0, day: null }, '2008'],
  ['1980', '1980', { min: '1980-06', max: '1980-07' }],
  ['../1990', '../1990', { max: 1900, notFuture: true }],
  ['c. 1750', '1750~', { parse: parseText }],
  ['1920-21', '1920/1921', { parse: parseText }],
];

const BAD = [
  ['2023-02-30', 'invalid_day'],
  [{ y: 1900, m: 2, d: 29 }, 'invalid_day'],
  ['2008-13', 'invalid_month'],
  ['1999-00', 'invalid_month'],
  [{ y: 2008, d: 3 }, 'missing_month'],
  ['1980-00-03', 'missing_month'],
  [{ m: 4 }, 'missing_year'],
  ['0000-04-00', 'missing_year'],
  [19800403, 'invalid_year'],
  ['1990/1980', 'reversed_range'],
  ['1920-21', 'ambiguous'],
  [new Date(0), 'has_time'],
  ['1980-04-03T00:00:00Z', 'has_time'],
  ['1'.repeat(257), 'too_long'],
  ['c. 1750', 'invalid_format'],
  ['../..', 'invalid_format'],
  ['0000-00-00/1980', 'invalid_format'],
  [1980.5, 'invalid_type'],
  [true, 'invalid_type'],
  [['1980'], 'invalid_type'],
  [{}, 'invalid_type'],
  [{ y: 1980, month: 4 }, 'invalid_type'],
  [{ year: 1980, month: 4, date: 3 }, 'invalid_type'],
  [{ y: 1980, flag: '~' }, 'invalid_type'],
  [{ y: '1e3' }, 'invalid_type'],
  ['1979', 'too_early', { min: 1980 }],
  ['1981/..', 'too_late', { max: 1980 }],
  ['9000', 'in_future', { notFuture: true }],
  ['198X', 'precision_not_allowed', { precisions: ['day', 'year'] }],
  ['c. 1750', 'flags_not_allowed', { allowFlags: false, parse: parseText }],
  ['03/04/1980', 'ambiguous', { parse: parseText }],
  ['2023-02-30', 'invalid_day', { messages: { invalid_day: 'Diesen Tag gibt es nicht.' } }],
];

const BLANK = [
  [null],
  [undefined],
  [''],
  ['0000-00-00'],
  [{ y: null, m: '', d: 0 }],
  ['n.d.', { parse: parseText }],
];

const sequelize = new Sequelize({ dialect: 'sqlite', dialectModule: sqliteDriver });
const { PrismaClient } = await import(`${generateClient('sqlite', readmeModels())}/client.mjs`);
const prisma = new PrismaClient({ adapter: new PrismaLibSql({ url: 'file::memory:' }) });
for (const sql of tablesSql('sqlite', readmeModels())) await prisma.$executeRawUnsafe(sql);
afterAll(() => prisma.$disconnect());
const db = drizzle(':memory:');
await db.run('CREATE TABLE heroes (born TEXT)');

const failure = ({ code, message }) => ({ code, message });

/** Each gives `{ value }` or `{ code, message }`. */
const ADAPTERS = {
  'Standard Schema'(input, options, nullable) {
    const result = fuzzyDateSchema({ ...options, nullable })['~standard'].validate(input);
    return result.issues ? failure(result.issues[0]) : result;
  },
  zod(input, options, nullable) {
    const { data, error } = (
      nullable ? fuzzyDate(options).nullable() : fuzzyDate(options)
    ).safeParse(input);
    return error
      ? { code: error.issues[0].params.code, message: error.issues[0].message }
      : { value: data };
  },
  'class-validator'(input, options, nullable) {
    class Dto {
      @ToFuzzyDate() @IsFuzzyDate(options) born;
    }
    if (nullable) IsOptional()(Dto.prototype, 'born');
    const dto = plainToInstance(Dto, { born: input });
    const [error] = validateSync(dto);
    return error ? failure(error.contexts.isFuzzyDate) : { value: dto.born ?? null };
  },
  pipe(input, options, optional) {
    const pipe = new ParseFuzzyDatePipe({ ...options, optional });
    try {
      return { value: pipe.transform(input) ?? null };
    } catch (error) {
      return failure(error.getResponse().errors[0]);
    }
  },
  Sequelize(input, options, allowNull) {
    const behavior = {
      attributes: ['born'],
      flags: 'column',
      storage: 'integer',
      allowNull,
      ...options,
    };
    const hero = fuzzyDateBehavior(sequelize.define('Hero', {}), behavior).model.build();
    hero.born = input;
    return hero.validate().then(
      // To Sequelize undefined is "not given", which a new row stores as null.
      () => ({ value: hero.born ?? null }),
      (error) => failure(error.errors[0].original),
    );
  },
  async TypeORM(born, options, nullable) {
    const Hero = new EntitySchema({
      name: 'hero',
      columns: {
        id: { type: Number, primary: true },
        name: { type: String },
        born: fuzzyDateSchemaColumn({ nullable, ...options }),
      },
    });
    const source = await new DataSource({
      type: 'better-sqlite3',
      driver: Libsql,
      database: ':memory:',
      entities: [Hero],
      synchronize: true,
    }).initialize();
    return source.manager
      .save(Hero, { id: 1, name: 'Ada', born })
      .then((hero) => ({ value: hero.born }), failure)
      .finally(() => source.destroy());
  },
  async Drizzle(born, options, allowNull) {
    const heroes = sqliteTable('heroes', fuzzyDateColumns('born', { allowNull, ...options }));
    try {
      const [row] = await db.insert(heroes).values({ born }).returning();
      return { value: row.born };
    } catch (error) {
      return failure(error);
    }
  },
  Prisma(born, options, allowNull) {
    const { hero } = prisma.$extends(fuzzyDates({ hero: { born: { allowNull, ...options } } }));
    return hero
      .create({ data: { name: 'Ada', born } })
      .then((row) => ({ value: row.born }), failure);
  },
};

describe.each(Object.entries(ADAPTERS))('%s', (_, validate) => {
  it.each(GOOD)('reads %o as %s', async (input, text, options = {}) => {
    const value = FuzzyDate.from(input, options);
    expect(String(value)).toBe(text);
    expect(await validate(input, options, false)).toStrictEqual({ value });
  });

  it.each(BAD)('refuses %o as %s', async (input, code, options = {}) => {
    const { issue } = FuzzyDate.safeFrom(input, options);
    expect(issue).toMatchObject({ code, message: options.messages?.[code] ?? expect.any(String) });
    for (const nullable of [false, true])
      expect(await validate(input, options, nullable)).toEqual(failure(issue));
  });

  it('refuses a near miss of an option', async () => {
    await expect(async () => validate('1980', { notfuture: true }, false)).rejects.toMatchObject({
      code: 'invalid_option',
    });
  });

  it.each(BLANK)('takes %o as blank', async (input, options = {}) => {
    expect(FuzzyDate.safeFrom(input, options).issue.code).toBe('empty');
    expect(await validate(input, options, true)).toEqual({ value: null });
    expect(await validate(input, options, false)).toMatchObject({ code: 'empty' });
  });
});
