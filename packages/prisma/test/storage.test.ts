import { FuzzyDate, FuzzyDateError } from '@fuzzy-date/core';
import { conformanceChecks } from '@fuzzy-date/sql/conformance';
import { describe, expect, it } from 'vitest';
import { format1Fixture } from '../../../tests/support/fixtures.js';
import { fuzzyDates } from '../src/index.js';
import { json, MAJOR, onEachDatabase } from './harness.js';

onEachDatabase((context) => {
  const { dialect } = context;
  const extend = (config) => context.plain.$extends(fuzzyDates(config));

  it('runs on the major that it is meant to', () => {
    expect(context.Prisma.prismaVersion.client).toMatch(new RegExp(`^${MAJOR}\\.`));
    expect(context.plain._clientVersion).toMatch(new RegExp(`^${MAJOR}\\.`));
  });

  const layouts = {
    sqlite: ['dated'],
    mysql: ['dated', 'worded'],
    postgres: ['dated', 'worded', 'timed'],
  };
  describe.each(process.env.WIDE_MATRIX ? layouts[dialect] : ['dated'])('%s', (layout) => {
    const adapter = {
      equalsNullFindsEmpty: true,
      async createTable(options) {
        const key = options.storage === 'integer' ? 'numbered' : options.flags ? layout : 'pair';
        const model = extend({ [key]: { born: options } })[key];
        await model.deleteMany();
        return {
          insert: (inputs) => model.createMany({ data: inputs.map((born) => ({ born })) }),
          update: (born) => model.updateMany({ data: { born, note: 'changed' } }),
          async find({ filter, negate, direction }) {
            const rows = await model.findMany({
              where: negate ? { NOT: { born: filter } } : { born: filter },
              orderBy: direction ? { born: direction.toLowerCase() } : { id: 'asc' },
            });
            return rows.map((row) => row.born);
          },
        };
      },
      codeOf: (error) => (FuzzyDateError.is(error) ? error.code : undefined),
    };
    it.each(Object.entries(conformanceChecks))('%s', (_, check) => check(adapter));
  });

  it('opens version 1 of the format, finds its rows and writes the same', async () => {
    const fixture = format1Fixture(dialect);
    const asText = fixture.slice(0, 2).map((sql) => sql.replace('by_date', 'by_date_as_text'));
    for (const sql of [...fixture, ...asText]) await context.sql(sql);
    const db = extend({ byDate: ['born'], byInteger: ['born'], byText: ['born'] });
    for (const [key, count] of [
      ['byDate', 12],
      ['byText', 12],
      ['byInteger', 6],
    ]) {
      const stored = await context.plain[key].findMany({ orderBy: { id: 'asc' } });
      const rows = stored.map(({ id, meaning }) => ({ id, meaning, born: meaning }));
      expect(rows).toHaveLength(count);
      expect(json(await db[key].findMany({ orderBy: { id: 'asc' } }))).toEqual(rows);
      for (const row of rows)
        expect(json(await db[key].findMany({ where: { born: row.born } }))).toEqual([row]);
      await db[key].deleteMany();
      await db[key].createMany({ data: rows });
      expect(await context.plain[key].findMany({ orderBy: { id: 'asc' } })).toEqual(stored);
    }
  });

  it('loads a corrupt row, throws when its date is read, and lets a write repair it', async () => {
    await context.sql(
      `INSERT INTO "Hero" (id, born1, born2) VALUES (7, '1990-01-01', '1980-01-01')`,
    );
    await context.db.hero.create({ data: { id: 8, born: '1980' } });
    const [bad, good] = await context.db.hero.findMany({ orderBy: { id: 'asc' } });
    expect([bad.id, good.born]).toEqual([7, FuzzyDate.from('1980')]);
    expect(() => bad.born).toThrow('Hero.born (id = 7) has a corrupt date in born1/born2');
    expect(() => JSON.stringify(bad)).toThrow(expect.objectContaining({ code: 'reversed_range' }));
    bad.born = '1985';
    const { born } = await context.db.hero.update({ where: { id: 7 }, data: { born: bad.born } });
    expect(String(born)).toBe('1985');
  });

  it.runIf(dialect === 'postgres')('takes no time and no far year for a day', async () => {
    await context.sql('DELETE FROM "Timed"');
    await context.sql(`INSERT INTO "Timed" (born1) VALUES ('1980-01-01 23:00')`);
    const row = await extend({ timed: ['born'] }).timed.findFirst();
    expect(() => row.born).toThrow(expect.objectContaining({ code: 'has_time' }));
    await context.sql(`INSERT INTO "Hero" (id, born1, born2) VALUES
      (1, '0044-03-15 BC', '0044-03-15 BC'), (2, '1980-01-01', 'infinity'), (3, '1980-01-01', '10000-01-01')`);
    const heroes = await context.db.hero.findMany();
    expect(heroes).toHaveLength(3);
    for (const hero of heroes) expect(() => hero.born).toThrow('corrupt date');
  });

  it.runIf(dialect === 'mysql')(
    'reads a zero date from a String, and never as another day',
    async () => {
      await context.sql('DELETE FROM "Worded"');
      for (const table of ['Hero', 'Worded'])
        await context.sql(
          `INSERT INTO ${table} (id, born1, born2) VALUES (1, '1980-00-00', '1980-00-00')`,
        );
      expect(String((await extend({ worded: ['born'] }).worded.findFirst()).born)).toBe('1980');
      const hero = await context.db.hero.findFirst();
      expect(() => hero.born).toThrow('corrupt date');
    },
  );

  it.each([
    [{ heroes: ['born'] }, 'was given the model heroes, and the client has only guild, team, hero'],
    [undefined, 'argument of fuzzyDates'],
    [{ hero: { born: { allownull: false } } }, 'allowNull'],
    [{ hero: 'born' }, 'a list of dates'],
    [{ hero: ['died'] }, 'Hero.died needs the field `died1 '],
    [{ hero: ['name'] }, 'Hero.name is a field already'],
    [{ hero: { born: { notfuture: true } } }, 'notFuture'],
    [{ hero: { born: { flags: 'drop' } } }, 'while bornFlags holds its flags'],
    [{ hero: { born: { storage: 'integer' } } }, '`born1 Int?`'],
    [{ hero: { born: { columns: { sort: 'bornFlags' } } } }, 'one purpose each'],
    [{ numbered: { born: { storage: 'date' } } }, 'the type Int'],
    [{ pair: { born: { flags: 'column' } } }, '`bornFlags String?`: the model has none'],
    [{ worded: { born: { format: 'd-m-Y' } } }, 'none with sort fields'],
    [{ hero: { born: { sortGuard: 'off' } } }, 'sortGuard'],
    [{ required: ['born'] }, 'must be optional'],
    [{ defaulted: ['born'] }, 'must not fill it'],
    [{ mixed: ['born'] }, '`born2 Int?`'],
    [{ floating: ['born'] }, 'the type Float'],
    [{ ranked: ['born'] }, '`bornSort String?`'],
    ...{
      sqlite: [[{ timed: ['born'] }, '`born1 String?`: here the type DateTime']],
      postgres: [
        [{ small: ['born'] }, 'its native type'],
        [{ padded: ['born'] }, '`bornFlags String?`: its native type would cut or pad'],
        [{ cut: ['born'] }, '`bornSort String?`: its native type would cut or pad'],
      ],
      mysql: [
        [{ timed: ['born'] }, '`born1 DateTime? @db.Date`: its native type'],
        [{ cut: ['born'] }, 'cut or pad'],
      ],
    }[dialect],
  ])('refuses %j at set-up', (config, message) => {
    expect(() => extend(config)).toThrow(message);
    expect(() => extend(config)).toThrow(expect.objectContaining({ code: 'invalid_option' }));
  });

  it.runIf(dialect !== 'sqlite')('takes text fields that have just the room', () => {
    expect(() => extend({ snug: ['born'] })).not.toThrow();
  });

  it.runIf(dialect !== 'sqlite')(
    'refuses a driver adapter that takes the year 79 for 1979',
    async () => {
      const client = context.connect();
      const wrap = (object, method, change) => {
        const own = object[method].bind(object);
        object[method] = async (...args) => change(await own(...args));
        return object;
      };
      const misread = (cell) => (typeof cell === 'string' ? cell.replace(/^0079/, '1979') : cell);
      const misreading = (queryable) =>
        wrap(queryable, 'queryRaw', (result) => ({
          ...result,
          rows: result.rows.map((row) => row.map(misread)),
        }));
      wrap(client._engineConfig.adapter, 'connect', (adapter) =>
        wrap(misreading(adapter), 'startTransaction', misreading),
      );
      const key = dialect === 'mysql' ? 'dated' : 'timed';
      const db = client.$extends(fuzzyDates({ [key]: ['born'] }));
      const before = await context.plain[key].count();
      const create = (client) => client[key].create({ data: { born: '0079' } });
      for (const call of [
        () => create(db),
        () => db.$transaction(create),
        () => db.$transaction([create(db)]),
      ])
        await expect(call()).rejects.toThrow(
          'This driver adapter would turn the year 79 into 1979',
        );
      expect(await context.plain[key].count()).toBe(before);
      const { numbered } = client.$extends(fuzzyDates({ numbered: ['born'] }));
      expect(String((await numbered.create({ data: { born: '0079' } })).born)).toBe('0079');
    },
  );

  it('does not take a comment in the schema for a declaration', () => {
    expect(() => extend({ commented: ['born'] })).not.toThrow();
  });
});
