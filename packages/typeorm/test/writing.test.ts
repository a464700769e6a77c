import { FuzzyDate } from '@fuzzy-date/core';
import {
  BeforeInsert,
  ChildEntity,
  Column,
  Entity,
  EntitySchema,
  PrimaryGeneratedColumn,
  TableInheritance,
} from 'typeorm';
import { beforeEach, expect, it } from 'vitest';
import { FuzzyDateColumn, fuzzyDateSchemaColumn, fuzzyWhere } from '../src/index.js';
import { dataSourceFor } from './data-source.js';
import { ENTITIES, Guild, Hero } from './entities.js';
import { onEachDatabase, pending, refuses, share, texts } from './harness.js';
import { entity } from './tables.js';

const date = FuzzyDate.from;

it('refuses wrong options when the class is declared', async () => {
  for (const options of [
    { nullabel: false },
    { nullable: true, allowNull: false },
    { flags: 'drop' },
    { min: 2000, max: 1000 },
  ]) {
    await refuses(() => FuzzyDateColumn(options), 'invalid_option');
  }
  await refuses(() => FuzzyDateColumn({ default: '1980-02-30' }), 'invalid_day');
});

it('refuses a property that related classes declare differently', async () => {
  function family(...decorators) {
    @Entity()
    @TableInheritance({ column: { type: 'varchar', name: 'kind' } })
    class Event {
      @PrimaryGeneratedColumn() id: number;
    }
    const [first, second] = decorators;
    @ChildEntity()
    class Birth extends Event {
      @first on;
    }
    @ChildEntity()
    class Flight extends Event {
      @second on;
    }
    const database = { options: { dialect: 'sqlite', storage: ':memory:' } };
    return dataSourceFor(database, { entities: [Event, Birth, Flight] }).initialize();
  }
  const since = (min) => FuzzyDateColumn({ min });
  for (const other of [since(1), Column('varchar')]) {
    await refuses(() => family(other, since(1903)), 'invalid_option', /declared differently/);
    await refuses(() => family(since(1903), other), 'invalid_option', /declared differently/);
  }
  await (await family(since(1903), since(1903))).destroy();
});

onEachDatabase((db) => {
  const shared = share(db, ENTITIES);
  let heroes, guilds;
  const stored = async () => texts(await heroes.find({ order: { id: 'ASC' } }));
  beforeEach(async () => {
    [heroes, guilds] = [Hero, Guild].map((entity) => shared.source.getRepository(entity));
    for (const rows of [heroes, guilds]) await rows.createQueryBuilder().delete().execute();
  });

  it('leaves a FuzzyDate on a saved entity, and no generated column', async () => {
    const hero = await heroes.save({ born: 'c. 1450', reign: { began: { y: 1470, m: 3 } } });
    const expected = {
      id: hero.id,
      name: null,
      version: 1,
      born: date('1450~'),
      reign: { began: date('1470-03'), ended: null, realm: null },
    };
    expect(hero).toEqual({ ...expected, deleted: null });
    expect({ ...(await heroes.findOneBy({ id: hero.id })) }).toEqual(expected);
    expect(JSON.stringify(hero)).not.toMatch(/born\d|began\d/);
  });

  it('replaces a date whole in create, merge and preload', async () => {
    const hero = heroes.create({ born: { y: 1980, m: 4, d: 3 } });
    expect(hero.born).toStrictEqual(date('1980-04-03'));
    expect(heroes.merge(hero, { born: { y: 1970 } }).born).toStrictEqual(date('1970'));
    await heroes.save(hero);
    await heroes.save(await heroes.preload({ id: hero.id, born: date('196X') }));
    await refuses(() => heroes.save(heroes.merge(hero, { born: '1980-02-30' })), 'invalid_day');
    expect(await stored()).toEqual(['196X']);
  });

  it('makes no UPDATE for the same date in another form', async () => {
    const { id } = await heroes.save({ born: '1980~' });
    for (const born of ['1980~', date('1980~'), 'c. 1980', undefined])
      await heroes.save({ id, born, reign: { began: '' } });
    await heroes.save(await heroes.findOneBy({ id }));
    expect((await heroes.findOneBy({ id })).version).toBe(1);
    await heroes.save({ id, born: 1980 });
    expect(await heroes.findOneBy({ id })).toMatchObject({ version: 2, born: date(1980) });
  });

  it('refuses before the first statement, with chunks, cascades and no transaction', async () => {
    const { id } = await heroes.save({ born: 1900 });
    const options = { transaction: false, chunk: 1 };
    const rows = () => [{ id, born: 1901 }, { born: 1902 }, { born: 2001 }];
    await refuses(() => heroes.save(rows(), options), 'too_late');
    await refuses(() => heroes.save(rows(), { ...options, listeners: false }), 'too_late');
    await refuses(() => guilds.save({ founded: 1800, heroes: rows() }, options), 'too_late');
    expect([await stored(), await guilds.count()]).toEqual([['1900'], 0]);
  });

  it('takes whole loaded rows back', async () => {
    await heroes.save({ name: 'a', born: '../-0043?' });
    const [row] = await heroes.find();
    await heroes.update(row.id, row);
    await heroes.upsert(JSON.parse(JSON.stringify(row)), ['name']);
    await heroes.insert({ ...row, id: undefined, name: 'b' });
    expect(await stored()).toEqual(['../-0043?', '../-0043?']);
  });

  it('applies no rule to a stored date', async () => {
    const { id } = await heroes.save({ born: 1900 });
    await heroes.update(id, { born: () => "'2050'" });
    const hero = await heroes.findOneBy({ born: '2050' });
    await heroes.save(Object.assign(hero, { name: 'renamed' }));
    await heroes.save({ id, born: '2050' });
    await refuses(() => heroes.save({ id, born: '2051' }), 'too_late');
    expect(await stored()).toEqual(['2050']);
  });

  it('never takes a date that is not given for null', async () => {
    const { id } = await heroes.save({ name: 'a', born: 1900, reign: { began: 1920 } });
    const partial = { id, name: 'b' };
    await heroes.save(partial);
    await heroes.save(partial);
    await heroes.save(
      await heroes.recover(await heroes.softRemove({ id })).then((row) => ({ ...row, name: 'b' })),
    );
    await heroes.update(id, { born: undefined, reign: { began: undefined, realm: 'Mercia' } });
    await heroes.upsert({ name: 'b', reign: { realm: 'Wessex' } }, ['name']);
    await refuses(() => heroes.upsert([{ name: 'b' }, { name: 'c', born: 1 }], ['name']), 'lossy');
    const insert = heroes.createQueryBuilder().insert().values({ name: 'b' });
    await refuses(() => insert.orUpdate(['born'], ['name']).execute(), 'lossy');
    insert.into(Hero, ['name', 'version']).values({ name: 'b', born: 1901 });
    await refuses(() => insert.execute(), 'lossy', /inserted columns/);
    await refuses(() => heroes.update(id, { 'reign.began': 1921 }), 'lossy', /nested object/);
    expect(await heroes.find()).toMatchObject([
      { born: date(1900), reign: { began: date(1920), realm: 'Wessex' } },
    ]);
  });

  it('refuses an update that would erase a reference to a date', async () => {
    const start = fuzzyDateSchemaColumn({ unique: true });
    const joinColumn = { name: 'since', referencedColumnName: 'start' };
    const relations = { era: { type: 'many-to-one', target: 'era', joinColumn } };
    const source = await db.open([entity('era', { start }), entity('king', {}, { relations })]);
    const [first, second] = await source.manager.save('era', [
      { id: 1, start: '1450~' },
      { id: 2, start: 1500 },
    ]);
    const kings = source.getRepository('king');
    const since = () => source.query('SELECT since FROM king');
    await kings.save({ id: 1, era: first });
    await refuses(() => kings.save({ id: 1, era: second }), 'lossy', /NULL for era/);
    for (const era of [second, second.start])
      await refuses(() => kings.update(1, { era }), 'lossy', /NULL for era/);
    expect(await since()).toEqual([{ since: '1450~' }]);
    await kings.update(1, { era: String(second.start) });
    expect(await since()).toEqual([{ since: '1500' }]);
  });

  it('refuses arithmetic', async () => {
    await heroes.save({ born: '1980-04' });
    for (const method of ['increment', 'decrement'])
      await refuses(() => heroes[method]({}, 'born', 1), 'invalid_option', /no meaning/);
    for (const method of ['sum', 'average', 'minimum', 'maximum'])
      await refuses(() => heroes[method]('reign.began'), 'invalid_option', /no meaning/);
    expect([await heroes.sum('version'), await stored()]).toEqual([1, ['1980-04']]);
  });

  it.runIf(db.dialect === 'postgres')('puts a FuzzyDate on an entity from RETURNING', async () => {
    const hero = { born: 'c. 1450' };
    await heroes.createQueryBuilder().insert().values(hero).returning('*').execute();
    expect(hero.born).toStrictEqual(date('1450~'));
    expect(hero).not.toHaveProperty('born1');
  });

  it('lets listeners and subscribers read and set the date', async () => {
    const seen = [];
    @Entity()
    class Letter {
      @PrimaryGeneratedColumn() id: number;
      @FuzzyDateColumn({ nullable: false, max: 2000 }) sent;
      @FuzzyDateColumn({ nullable: false, default: 1900 }) filed;
      fallback;
      @BeforeInsert() fill() {
        seen.push(this.sent);
        this.sent ??= this.fallback;
      }
    }
    const source = await db.open([Letter]);
    const letters = source.getRepository(Letter);
    const letter = (values) => Object.assign(new Letter(), values);
    const saved = await letters.save([
      letter({ sent: 1850 }),
      letter({ sent: null, fallback: 1860 }),
    ]);
    expect(seen).toEqual([date(1850), null]);
    expect(saved[1]).toMatchObject({ sent: date(1860), filed: date(1900) });

    const save = (values) =>
      letters.save([letter({ sent: 1 }), letter(values)], { transaction: false });
    await refuses(() => save({ fallback: 2001 }), 'too_late');
    await refuses(() => save({}), 'empty');
    await refuses(() => letters.insert({}), 'empty');
    source.subscribers.push({ beforeUpdate: ({ entity }) => (entity.filed = '191X') });
    await letters.save({ id: saved[0].id, sent: 1851 });
    await letters.update(saved[1].id, { sent: 1861 });
    const rows = await letters.find({ order: { id: 'ASC' } });
    expect([texts(rows, 'sent'), texts(rows, 'filed')]).toEqual([
      ['1851', '1861'],
      ['191X', '191X'],
    ]);
    expect((await pending(source)).up).toEqual([]);
  });

  it('is inherited, also within one table', async () => {
    class Dated {
      @PrimaryGeneratedColumn() id: number;
      @FuzzyDateColumn() made;
    }
    @Entity()
    @TableInheritance({ column: { type: 'varchar', name: 'kind' } })
    class Work extends Dated {
      @Column({ default: '' }) title: string;
    }
    @ChildEntity()
    class Print extends Work {
      @FuzzyDateColumn({ nullable: false }) printed;
    }
    @ChildEntity()
    class Statue extends Work {}
    const source = await db.open([Work, Print, Statue]);
    const { manager } = source;
    await manager.save(Statue, { made: '-0449~' });
    await manager.save(Print, { made: 1514, printed: '152X' });
    await manager.save(Work, { made: '15XX' });
    for (const values of [{ printed: null }, {}])
      for (const write of ['save', 'insert'])
        await refuses(() => manager[write](Print, values), 'empty');
    const works = await manager.find(Work, { order: { made: 'DESC' } });
    expect(texts(works, 'made')).toEqual(['1514', '15XX', '-0449~']);
    expect(await manager.countBy(Print, fuzzyWhere(Print, 'printed', { within: '15XX' }))).toBe(1);
    expect((await pending(source)).up).toEqual([]);
  });

  it('works in an EntitySchema, and with TypeORM’s own options', async () => {
    const Coin = new EntitySchema({
      name: 'coin',
      columns: {
        id: { type: Number, primary: true, generated: true },
        struck: fuzzyDateSchemaColumn({ unique: true }),
        found: fuzzyDateSchemaColumn({ select: false, comment: 'As reported' }),
      },
    });
    const source = await db.open([Coin]);
    const coins = source.getRepository(Coin);
    const { id } = await coins.save({ struck: '../0079', found: 1900 });
    await expect(coins.insert({ struck: date('../0079') })).rejects.toThrow(/unique|duplicate/i);
    expect(await coins.findBy(fuzzyWhere(Coin, 'found', { within: '19XX' }))).toEqual([
      { id, struck: date('../0079') },
    ]);
    expect((await pending(source)).up).toEqual([]);
  });
});
