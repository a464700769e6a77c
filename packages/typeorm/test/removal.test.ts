import { describe, expect, it } from 'vitest';
import { fuzzyDateSchemaColumn, migrateFuzzyDate } from '../src/index.js';
import { onEachDatabase, pending, refuses } from './harness.js';
import { columnsOf, dated, entity, expectFormat, note, OFF, run, withRunner } from './tables.js';

onEachDatabase((db) => {
  const types = db.dialect === 'mysql' ? [{}, { type: 'mysql' }] : [{}];

  describe.each(types)('with %j', (options) => {
    const open = (entities, more) => db.open(entities, { ...options, ...more });
    // With the type `mysql`, TypeORM keeps changing a nullable column of MariaDB.
    const note = { type: 'varchar', length: 100, default: '' };
    const suffix = options.type ?? '';

    it('generates a migration that takes a date off, and one that puts it back', async () => {
      const table = `losing${suffix}`;
      const died = fuzzyDateSchemaColumn({ columns: { earliest: 'z', latest: 'a' }, unique: true });
      const first = await open([dated(table, { died, note })]);
      await first.manager.insert(table, { id: 1, born: '1450~', died: 1516, note: 'kept' });

      for (const [columns, row] of [
        [{ born: fuzzyDateSchemaColumn(), note }, { born: '1450~' }],
        [{ died, note }, { died: null }],
        [{ note }, {}],
      ]) {
        const source = await open([entity(table, columns)], OFF);
        const { up, down } = await pending(source);
        await run(source, up);
        expect((await pending(source)).up).toEqual([]);
        const rows = await source.manager.find(table);
        expect(JSON.parse(JSON.stringify(rows))).toEqual([{ id: 1, note: 'kept', ...row }]);
        await run(source, down);
        await expectFormat(first, table);
        expect((await pending(first)).up).toEqual([]);
      }
      const last = await open([entity(table, { note })]);
      expect(await columnsOf(last, table)).toEqual(['id', 'note']);
    });
  });

  it('keeps the texts of a date that becomes a plain column, or refuses', async () => {
    const first = await db.open([dated('to_text')]);
    await first.manager.insert('to_text', { id: 1, born: '198X' });
    const text = { ...note, length: 32 };
    await refuses(() => db.open([entity('to_text', { birth: text })]), 'lossy', /add birth empty/);
    if (db.dialect !== 'sqlite')
      await refuses(() => db.open([entity('to_text', { born: note })]), 'lossy', /length 32/);
    await refuses(() => db.open([entity('to_text', { born: { type: 'date' } })]), 'lossy', /type/);
    await expectFormat(first, 'to_text');

    const source = await db.open([entity('to_text', { born: text })]);
    await source.manager.insert('to_text', { id: 2, born: 'banana' });
    expect(await source.query('SELECT * FROM to_text ORDER BY id')).toEqual([
      { id: 1, born: '198X' },
      { id: 2, born: 'banana' },
    ]);
  });

  it('lets TypeORM rename another column in the same step', async () => {
    const first = await db.open([dated('retitled', { note })]);
    await first.manager.insert('retitled', { id: 1, born: '198X', note: 'kept' });
    const source = await db.open([
      entity('retitled', { born: { ...note, length: 32 }, title: note }),
    ]);
    expect(await source.query('SELECT * FROM retitled')).toEqual([
      { id: 1, born: '198X', title: 'kept' },
    ]);
  });

  it('drops no column that a migration set aside', async () => {
    const source = await db.open([entity('aside', { born: note })]);
    await source.manager.insert('aside', { id: 1, born: 'about Easter' });
    await withRunner(source, (runner) =>
      migrateFuzzyDate(runner, 'aside', 'born', { source: 'born' }),
    );
    await refuses(() => db.open([entity('aside', {})]), 'lossy', /aside.born_old/);
    await db.open([entity('aside', { born_old: note })]);
    expect(await source.query('SELECT * FROM aside')).toEqual([
      { id: 1, born_old: 'about Easter' },
    ]);
  });

  it.each([true, false])(
    'follows a renamed table, synchronized since: %s',
    async (isSynchronized) => {
      const [old, table] = [`old_${isSynchronized}`, `new_${isSynchronized}`];
      const first = await db.open([dated(old)]);
      await withRunner(first, (runner) => runner.renameTable(old, table));
      for (const next of [...(isSynchronized ? [dated(table)] : []), entity(table, {})]) {
        const source = await db.open([next], OFF);
        const { up, down } = await pending(source);
        for (const statements of [up, down, up]) await run(source, statements);
        expect((await pending(source)).up).toEqual([]);
      }
      expect(await columnsOf(first, table)).toEqual(['id']);
    },
  );

  it('refuses other names for the bounds that a table has', async () => {
    await db.open([dated('swapped')]);
    const born = fuzzyDateSchemaColumn({ columns: { earliest: 'born2', latest: 'born1' } });
    await refuses(
      () => db.open([entity('swapped', { born })]),
      'invalid_option',
      /born1 and born2/,
    );
  });
});
