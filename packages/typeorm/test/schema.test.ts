import { addColumnsSql, FuzzyColumns, FuzzyTextColumn } from '@fuzzy-date/sql';
import { DefaultNamingStrategy, TableColumn } from 'typeorm';
import { expect, it } from 'vitest';
import {
  fuzzyDateSchemaColumn,
  fuzzyWhere,
  migrateFuzzyDate,
  removeFuzzyDate,
} from '../src/index.js';
import { ENTITIES, Hero } from './entities.js';
import { onEachDatabase, pending, refuses, texts } from './harness.js';
import { columnsOf, dated, entity, expectFormat, note, OFF, run, withRunner } from './tables.js';

onEachDatabase((db) => {
  const bornIn = async (source, table) =>
    texts(await source.getRepository(table).find({ order: { id: 'ASC' } }));

  it('opens a table that sql made, and finds nothing to change', async () => {
    const plain = await db.open([entity('foreign_made', {})]);
    const table = { dialect: db.dialect, name: 'foreign_made' };
    await run(plain, addColumnsSql(table, new FuzzyTextColumn('born')));
    await plain.query(`INSERT INTO foreign_made (id, born) VALUES (1, '1980?')`);
    const source = await db.open([dated('foreign_made')], OFF);
    expect((await pending(source)).up).toEqual([]);
    // On SQLite this rebuilds the table.
    await withRunner(source, (runner) =>
      runner.addColumn(
        'foreign_made',
        new TableColumn({ name: 'n', type: 'int', isNullable: true }),
      ),
    );
    await expectFormat(source, 'foreign_made');
    await source.synchronize();
    expect(await bornIn(source, 'foreign_made')).toEqual(['1980?']);
  });

  it('generates a whole migration for a new table', async () => {
    const source = await db.open([dated('fresh')], OFF);
    const { up, down } = await pending(source);
    await run(source, up);
    await expectFormat(source, 'fresh');
    expect((await pending(source)).up).toEqual([]);
    await run(source, down);
    expect(await columnsOf(source, 'fresh')).toBeUndefined();
  });

  it('generates a whole migration for a filled table', async () => {
    const plain = await db.open([entity('filled', { note })]);
    await plain.getRepository('filled').insert({ id: 1, note: 'kept' });
    const source = await db.open([dated('filled', { note })], OFF);
    const { up, down } = await pending(source);
    await run(source, up);
    await expectFormat(source, 'filled');
    expect((await pending(source)).up).toEqual([]);
    await run(source, down);
    expect((await pending(plain)).up).toEqual([]);
    expect(await plain.query('SELECT * FROM filled')).toEqual([{ id: 1, note: 'kept' }]);
  });

  it('keeps the dates and the format while the entity changes', async () => {
    const first = await db.open([dated('changing', { note })]);
    await first.getRepository('changing').insert({ id: 1, born: '1450~', note: 'kept' });
    await db.open([dated('changing', { remark: note })]);
    const born = fuzzyDateSchemaColumn({ nullable: false, unique: true, default: 1900 });
    const died = fuzzyDateSchemaColumn();
    const source = await db.open([entity('changing', { died, remark: note, born })]);
    await expectFormat(source, 'changing');
    expect((await pending(source)).up).toEqual([]);
    expect(await source.query('SELECT born, died, remark FROM changing')).toEqual([
      { born: '1450~', died: null, remark: 'kept' },
    ]);

    const renamed = (options) =>
      entity('changing', { died, remark: note, birth: fuzzyDateSchemaColumn(options) });
    await refuses(() => db.open([renamed()]), 'lossy', /would drop .*changing.born/);
    const last = await db.open([renamed({ name: 'born' })]);
    expect(texts(await last.getRepository('changing').find(), 'birth')).toEqual(['1450~']);
    await withRunner(last, (runner) => removeFuzzyDate(runner, 'changing', 'died'));
    expect(await columnsOf(last, 'changing')).toEqual(['born', 'born1', 'born2', 'id', 'remark']);
  });

  const day = { type: 'date', nullable: true };
  it.each([
    ['text', { born: note }, "'1980-04'), (2, 'banana'", 'born', ['1980-04', null]],
    ['date', { born: { type: 'date' } }, "'1994-12-31'", 'born', ['1994-12-31']],
    [
      'pair',
      { born1: day, born2: day },
      "'1980-01-01', '1989-12-31'",
      new FuzzyColumns('born'),
      ['198X'],
    ],
  ])(
    'refuses to replace an old %s, and migrates it',
    async (kind, columns, values, from, dates) => {
      const table = `old_${kind}`;
      const plain = await db.open([entity(table, columns)]);
      const names = Object.keys(columns);
      await plain.query(`INSERT INTO ${table} (id, ${names}) VALUES (1, ${values})`);
      const before = await plain.query(`SELECT ${names} FROM ${table}`);
      await refuses(() => db.open([dated(table)]), 'lossy', /migrateFuzzyDate/);

      class Convert1700000000000 {
        name = `${table}1700000000000`;
        async up(runner) {
          const { filled } = await migrateFuzzyDate(runner, table, 'born', { source: from });
          expect(filled).toBe(1);
        }
      }
      const options = { migrations: [Convert1700000000000], migrationsRun: true };
      const source = await db.open([dated(table, { added: note })], options);
      expect(await bornIn(source, table)).toEqual(dates);
      await expectFormat(source, table);
      expect((await pending(source)).up).toEqual([]);
      const kept = names.map((name) => `${name}_old AS ${name}`);
      expect(await source.query(`SELECT ${kept} FROM ${table} ORDER BY id`)).toEqual(before);
    },
  );

  it('migrates a NOT NULL column, and keeps the rows that refer to its table', async () => {
    const Parent = entity('parent', { born: { ...note, nullable: false } });
    const parent = { type: 'many-to-one', target: 'parent', onDelete: 'CASCADE' };
    const source = await db.open([Parent, entity('child', {}, { relations: { parent } })]);
    await source.manager.insert(Parent, { id: 1, born: '1980' });
    await source.manager.insert('child', { id: 1, parent: { id: 1 } });
    await withRunner(source, async (runner) => {
      const migrate = (options) =>
        migrateFuzzyDate(runner, 'parent', 'born', { source: 'born', ...options });
      await refuses(() => migrate({ dryrun: true }), 'invalid_option', /dryRun/);
      await migrate();
      await runner.beforeMigration();
      await migrate();
      await runner.afterMigration();
    });
    await expectFormat(source, 'parent');
    await withRunner(source, (runner) => removeFuzzyDate(runner, 'parent', 'born'));
    expect(await source.query('SELECT * FROM parent')).toEqual([{ id: 1, born_old: '1980' }]);
    expect(await source.manager.count('child')).toBe(1);
    // Foreign keys are on again.
    await source.query('DELETE FROM parent');
    expect(await source.manager.count('child')).toBe(0);
  });

  it.runIf(db.dialect === 'sqlite')(
    'keeps the dates through a runner’s later rebuilds',
    async () => {
      const source = await db.open([entity('cached', { born: note })]);
      await source.query("INSERT INTO cached VALUES (1, '1980?')");
      await withRunner(source, async (runner) => {
        const add = (name) =>
          runner.addColumn('cached', new TableColumn({ name, ...note, isNullable: true }));
        await runner.beforeMigration();
        await add('first');
        await migrateFuzzyDate(runner, 'cached', 'born', { source: 'born' });
        await add('second');
        await expectFormat(source, 'cached');
        expect(await source.query('SELECT born FROM cached')).toEqual([{ born: '1980?' }]);
        await removeFuzzyDate(runner, 'cached', 'born');
      });
      expect(await columnsOf(source, 'cached')).toEqual(['born_old', 'first', 'id', 'second']);
    },
  );

  it('names the column of stored text that is no date', async () => {
    const plain = await db.open([entity('unchecked', { born: note })]);
    await plain.getRepository('unchecked').insert({ id: 1, born: 'banana' });
    const source = await db.open([dated('unchecked')], OFF);
    await refuses(() => bornIn(source, 'unchecked'), 'invalid_format', /born/);
  });

  it('follows each data source’s naming strategy and prefix', async () => {
    class Snake extends DefaultNamingStrategy {
      columnName(property, given, prefixes) {
        return ['c', ...prefixes, given ?? property].join('_');
      }
    }
    const usual = await db.open(ENTITIES);
    const snake = await db.open(ENTITIES, { namingStrategy: new Snake(), entityPrefix: 'app_' });
    const dateColumns = async (source, table) =>
      (await columnsOf(source, table)).filter((name) => /began|founded/i.test(name)).join(' ');
    expect(await dateColumns(usual, 'hero')).toBe('reignBegan reignBegan1 reignBegan2');
    expect(await dateColumns(usual, 'guild')).toBe('founded_on founded_on1 founded_on2');
    expect(await dateColumns(snake, 'app_hero')).toBe(
      'c_reign_began c_reign_began1 c_reign_began2',
    );
    const where = fuzzyWhere(Hero, 'reign.began', { within: '14XX' });
    for (const source of [usual, snake]) {
      await source.manager.save(Hero, { reign: { began: 1450 } });
      expect(await source.manager.countBy(Hero, where)).toBe(1);
      expect((await pending(source)).up).toEqual([]);
    }
    await refuses(() => db.open([dated('clash', { born1: note })]), 'invalid_option', /born1/);
  });

  it.runIf(db.dialect === 'postgres')('works in another schema', async () => {
    const Far = entity('far', { born: fuzzyDateSchemaColumn() }, { schema: 'Other' });
    const source = await db.open([Far], OFF);
    await source.query('CREATE SCHEMA "Other"');
    const { up, down } = await pending(source);
    await run(source, up);
    expect((await pending(source)).up).toEqual([]);
    await run(source, down);

    const within = await db.open([], { ...OFF, schema: 'Other' });
    await within.query('CREATE TABLE "Other".far (id INTEGER PRIMARY KEY, born TEXT)');
    await withRunner(within, (runner) =>
      migrateFuzzyDate(runner, 'far', 'born', { source: 'born' }),
    );
    expect(await columnsOf(within, 'far')).toEqual(['born', 'born1', 'born2', 'born_old', 'id']);
  });

  it.runIf(db.dialect === 'mysql')('works on MariaDB with the type mysql', async () => {
    const source = await db.open([dated('as_mysql')], { type: 'mysql' });
    await expectFormat(source, 'as_mysql');
    expect((await pending(source)).up).toEqual([]);
  });
});
