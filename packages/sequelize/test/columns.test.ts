// A program sees a date's columns beside the date, and may act on either.
import { Sequelize } from 'sequelize';
import { expect, it, onTestFinished } from 'vitest';
import { expectRefusal, onEachDatabase, stored } from './harness.js';

const COLUMNS = ['born1', 'born2', 'bornFlags'];
const ours = (names) => names.filter((name) => name.startsWith('born')).sort();
const ALL = ['born', ...COLUMNS];

onEachDatabase((db) => {
  async function oneHero(attributes, options) {
    const Hero = await db.heroes({}, attributes, options);
    await Hero.create({ id: 1, born: '1980~' });
    return [Hero, await Hero.findByPk(1)];
  }
  const where = { id: 1 };

  it("lists both in every hook's fields", async () => {
    const [Hero, hero] = await oneHero();
    const seen = [];
    for (const hook of ['beforeSave', 'beforeBulkUpdate', 'beforeUpsert', 'beforeBulkCreate'])
      Hero.addHook(hook, (...args) => void seen.push(ours(args.at(-1).fields)));
    let year = 1900;
    for (const fields of [undefined, ['id', 'born'], ['id', 'born1', 'born2']]) {
      await hero.update({ born: ++year }, { fields });
      await hero.set('born', ++year).save({ fields });
      await Hero.create({ id: ++year, born: year }, { fields });
      await Hero.bulkCreate([{ id: ++year, born: year }], { fields });
      await Hero.upsert({ id: 1, born: ++year }, { fields });
      for (const option of [{}, { validate: false }, { sideEffects: false }]) {
        await Hero.update({ born: ++year }, { where, fields, ...option });
        expect((await stored(Hero))[0]).toBe(String(year));
      }
    }
    expect(seen).toEqual(Array(24).fill(ALL));
  });

  it.each([
    ['the date', (values) => (values.born = '1950?'), '1950?'],
    ['a bound', (values) => (values.born2 = '1905-12-31'), '1900/1905'],
    ['nothing but the date', (values) => delete values.born, '1980~'],
  ])('follows a bulk hook that changes %s', async (_, change, expected) => {
    for (const option of [{}, { validate: false }, { individualHooks: true }]) {
      const [Hero] = await oneHero();
      const seen = [];
      Hero.beforeBulkUpdate(({ attributes }) => {
        seen.push(attributes.born1);
        change(attributes);
      });
      await Hero.update({ name: 'A', born: '1900' }, { where, ...option });
      expect([seen, await stored(Hero)]).toEqual([['1900-01-01'], [expected]]);
    }
  });

  it("keeps the date that a connection's hook takes out of a bulk update", async () => {
    const [Hero] = await oneHero();
    db.sequelize.addHook(
      'beforeBulkUpdate',
      'guard',
      ({ attributes }) => void delete attributes.born,
    );
    onTestFinished(() => db.sequelize.removeHook('beforeBulkUpdate', 'guard'));
    for (const individualHooks of [false, true])
      await Hero.update({ name: 'A', born: null }, { where, individualHooks });
    expect(await stored(Hero)).toEqual(['1980~']);
  });

  it('keeps the date that a hook takes out of updateOnDuplicate', async () => {
    const [Hero] = await oneHero();
    Hero.beforeBulkCreate(([{ name }], options) => {
      if (name)
        options.updateOnDuplicate = options.updateOnDuplicate.filter((one) => one !== 'born');
    });
    const updateOnDuplicate = ['name', 'born'];
    await Hero.bulkCreate([{ id: 1, born: '1750' }], { updateOnDuplicate });
    await Hero.bulkCreate([{ id: 1, name: 'A' }], { updateOnDuplicate });
    expect(await stored(Hero)).toEqual(['1750']);
  });

  it('shows a setter no null for a date that an update or upsert leaves alone', async () => {
    const copy = {
      type: Sequelize.VIRTUAL,
      set() {
        if (this.born !== undefined) this.setDataValue('born', this.born);
      },
    };
    const [Hero] = await oneHero({ copy });
    await Hero.update({ name: 'A', copy: true }, { where });
    await Hero.upsert({ id: 1, copy: true });
    expect([Hero.build().born, await stored(Hero)]).toEqual([null, ['1980~']]);
  });

  it('takes a change back when the date is unset, also in a hook', async () => {
    const [Hero, hero] = await oneHero();
    await hero.set('born', null).set('born', undefined).set('name', 'A').save();
    Hero.beforeSave((one) => void (one.born = undefined));
    await hero.update({ born: '1950' });
    await Hero.create({ id: 2, born: '1950' });
    expect(await stored(Hero)).toEqual(['1980~', null]);
  });

  it('refuses a bad date or pair in a bulk update that nothing validates', async () => {
    const [Hero] = await oneHero();
    const unchecked = { where, validate: false, hooks: false };
    await expectRefusal(Hero.update({ born: '1900-13' }, unchecked), 'invalid_month');
    Hero.beforeBulkUpdate(({ attributes }) => void (attributes.born2 = '1800-01-01'));
    await expectRefusal(Hero.update({ born: '1900' }, { where }), 'reversed_range');
    expect(await stored(Hero)).toEqual(['1980~']);
  });

  it.each([[['born']], [COLUMNS]])('saves no date if %j is marked as unchanged', async (names) => {
    const [Hero, hero] = await oneHero();
    hero.set({ name: 'A', born: '1950' });
    for (const name of names) hero.changed(name, false);
    expect(hero.changed()).toEqual(['name']);
    await hero.save();
    expect(await stored(Hero)).toEqual(['1980~']);
  });

  it('has only columns in tableAttributes, also after an association', async () => {
    const [Hero] = await oneHero();
    Hero.hasMany(db.plain());
    expect(ours(Object.keys(Hero.tableAttributes))).toEqual(COLUMNS);

    const others = Object.keys(Hero.tableAttributes).filter((name) => !COLUMNS.includes(name));
    await Hero.bulkCreate([{ id: 1, name: 'A' }], { updateOnDuplicate: others });
    expect(await stored(Hero)).toEqual(['1980~']);

    const migrator = new Sequelize(db.options);
    onTestFinished(() => migrator.close());
    await migrator.getQueryInterface().createTable('copy', Hero.tableAttributes);
    const columns = await migrator.getQueryInterface().describeTable('copy');
    expect(ours(Object.keys(columns))).toEqual(COLUMNS);
  });

  it('updates a duplicate by the date in a nested bulkCreate', async () => {
    const Team = await db.plain().sync();
    const [Hero] = await oneHero({ teamId: Sequelize.INTEGER });
    const association = Team.hasMany(Hero, { as: 'heroes', foreignKey: 'teamId' });
    const include = { association, updateOnDuplicate: ['born'] };
    await Team.bulkCreate([{ heroes: [{ id: 1, born: '1750?' }] }], { include });
    expect(await stored(Hero)).toEqual(['1750?']);
  });

  it('gives the query interface dataValues as a row', async () => {
    const [Hero] = await oneHero();
    const row = (id, born) => Hero.build({ id, born }).dataValues;
    const queryInterface = db.sequelize.getQueryInterface();
    await queryInterface.bulkInsert(Hero.tableName, [row(2, '198X'), row(3, null)]);
    await queryInterface.insert(null, Hero.tableName, row(4, '../1850'));
    await queryInterface.bulkUpdate(Hero.tableName, row(1, '1750?'), where);
    expect(await stored(Hero)).toEqual(['1750?', '198X', null, '../1850']);

    await queryInterface.addColumn(Hero.tableName, 'born', Sequelize.STRING);
    await queryInterface.bulkUpdate(Hero.tableName, { born: 'old text' }, where);
    await queryInterface.bulkUpdate(Hero.tableName, row(1, null), where);
    const [first] = await queryInterface.select(null, Hero.tableName, { where });
    expect(first).toMatchObject({ born: null, born1: null });
  });

  it.each([
    ['is set to undefined', (hero) => (hero.born = undefined)],
    ['is given to setDataValue as undefined', (hero) => hero.setDataValue('born', undefined)],
    ['is undefined in dataValues', (hero) => (hero.dataValues.born = undefined)],
    ['has lost its columns', (hero) => COLUMNS.forEach((name) => delete hero.dataValues[name])],
  ])('neither sends nor erases a date that %s', async (_, unset) => {
    const [Hero, loaded] = await oneHero();
    const built = Hero.build({ id: 1, name: null, born: '1980~' });
    for (const hero of [loaded, built]) {
      unset(hero);
      expect([hero.born, hero.toJSON()]).toStrictEqual([undefined, { id: 1, name: null }]);
    }
    await loaded.update({ name: 'A' });
    expect(await stored(Hero)).toEqual(['1980~']);
    expect(String((await loaded.reload()).born)).toBe('1980~');
  });

  it('shows validators and hooks null for a date that a new record was not given', async () => {
    const validate = {
      isDated() {
        if (this.name === 'dated' && this.born === null) throw new Error('It needs a date.');
      },
    };
    const Hero = await db.heroes({}, {}, { validate });
    await expect(Hero.create({ name: 'dated' })).rejects.toThrow('It needs a date.');
    const fill = (hero) => void (hero.born === null && (hero.born = '19XX'));
    Hero.beforeCreate(fill);
    Hero.beforeBulkCreate((heroes) => heroes.forEach(fill));
    await Hero.create({});
    await Hero.bulkCreate([{}]);
    await Hero.update({ name: 'dated' }, { where: {} });
    expect(await stored(Hero)).toEqual(['19XX', '19XX']);
  });
});
