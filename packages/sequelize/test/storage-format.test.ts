import { DataTypes } from 'sequelize';
import { beforeAll, expect, it } from 'vitest';
import { format1Fixture } from '../../../tests/support/fixtures.js';
import { fuzzyDateBehavior } from '../src/index.js';
import { onEachDatabase, stored } from './harness.js';

onEachDatabase((db) => {
  beforeAll(async () => {
    for (const sql of format1Fixture(db.dialect)) await db.sequelize.query(sql);
  });

  it.each([
    ['date', 12],
    ['integer', 6],
  ])('opens version 1 of %s storage, and writes the same', async (storage, count) => {
    const table = db.sequelize.define(
      `by_${storage}`,
      { meaning: DataTypes.STRING },
      { timestamps: false, freezeTableName: true },
    );
    const { model } = fuzzyDateBehavior(table, { attributes: ['born'], flags: 'column', storage });
    const rows = await model.findAll({ order: ['id'], raw: true });
    expect(rows).toHaveLength(count);
    expect(await stored(model)).toEqual(rows.map(({ meaning }) => meaning));

    await model.destroy({ where: {} });
    await model.bulkCreate(rows.map(({ id, meaning }) => ({ id, meaning, born: meaning })));
    expect(await model.findAll({ order: ['id'], raw: true })).toEqual(rows);
  });
});
