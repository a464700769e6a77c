import { parseText } from '@fuzzy-date/parser';
import { DataTypes, Model } from 'sequelize';
import { expect, it } from 'vitest';
import { fuzzyDateBehavior, fuzzyOrder, fuzzyWhere } from '../src/index.js';
import { expectRefusal, onEachDatabase, stored } from './harness.js';

onEachDatabase((db) => {
  const columnsOf = async (model) => Object.keys(await model.describe()).slice(2);

  it('names columns by default, under underscored, and as told', async () => {
    const attributes = {
      firstSeen: {},
      born: { flags: undefined, columns: { earliest: 'from', latest: 'birth_to' } },
    };
    const Hero = await db.heroes(
      { attributes },
      { until: { type: DataTypes.DATEONLY, field: 'birth_to' } },
      { underscored: true },
    );
    expect(await columnsOf(Hero)).toEqual([
      'birth_to',
      'first_seen1',
      'first_seen2',
      'first_seen_flags',
      'from',
    ]);
    expect((await Hero.create({ born: 1980 })).until).toBe('1980-12-31');
    expect(await stored(Hero, { where: { born: 1980 }, order: ['born'] })).toEqual(['1980']);
  });

  it('needs to be told what to do with flags', async () => {
    const Strict = await db.heroes({ flags: undefined });
    expect(
      (await expectRefusal(Strict.create({ born: '1750~' }), 'flags_not_allowed')).message,
    ).toContain("flags: 'column'");
    await Strict.create({ born: '1750' });
    expect(await Strict.count({ where: { born: '1750~' } })).toBe(0);

    const Dropping = await db.heroes({ flags: 'drop' });
    for (const born of ['1750~', '1750?']) await Dropping.findOrCreate({ where: { born } });
    expect(await stored(Dropping)).toEqual(['1750']);
  });

  it.each(['-0043-03-15', '0000', '../-0001'])('stores %s in integers only', async (born) => {
    expect(
      (await expectRefusal((await db.heroes()).create({ born }), 'invalid_year')).message,
    ).toContain("storage: 'integer'");
    const Hero = await db.heroes({ storage: 'integer' });
    await Hero.create({ born });
    expect(await stored(Hero)).toEqual([born]);
  });

  it('keeps allowNull: false on every path, and still allows an open end', async () => {
    const Hero = await db.heroes({ allowNull: false });
    const hero = await Hero.create({ born: '1850/..' });
    for (const write of [
      () => Hero.create({}),
      () => Hero.create({ born: '1980' }, { fields: ['name'] }),
      () => Hero.bulkCreate([{}]),
      () => Hero.upsert({ id: 9 }),
      () => Hero.update({ born: '' }, { where: {} }),
      () => hero.update({ born: null }, { validate: false }),
    ]) {
      await expectRefusal(write(), 'empty');
    }
    await Hero.update({ name: 'A' }, { where: {} });
    expect(await stored(Hero)).toEqual(['1850/..']);
  });

  it('applies rules and parse to values, and only parse to conditions', async () => {
    const Hero = await db.heroes({ parse: parseText, min: 1700 });
    await Hero.create({ born: 'c. 1750' });
    await expectRefusal(Hero.create({ born1: '1600-01-01', born2: '1600-01-01' }), 'too_early');
    expect(
      await stored(Hero, { where: fuzzyWhere(Hero, 'born', { certainlyAfter: '16th century' }) }),
    ).toEqual(['1750~']);
  });

  it.each([
    ['d-m-Y', '01-04-0079'],
    ['j M Y', '1 Apr 0079'],
  ])('stores the PHP format %s, and refuses to range over it', async (format, born1) => {
    const Hero = await db.heroes({ format });
    expect((await Hero.create({ born: '0079-04' })).born1).toBe(born1);
    expect(await stored(Hero, { where: { born: '0079-04' } })).toEqual(['0079-04']);
    expect(() => fuzzyWhere(Hero, 'born', { within: '198X' })).toThrow('does not sort');
    expect(() => fuzzyOrder(Hero, 'born')).toThrow('does not sort');
  });

  it.each([
    [{ attributes: [] }, 'attributes'],
    [{ attributes: ['born', 'name'] }, 'not a column'],
    [{ attributes: ['born', 'born'] }, 'no other fuzzy date'],
    [{ attributes: ['seen'] }, 'DATEONLY'],
    [{ flags: true }, "'column' or 'drop'"],
    [{ storage: 'text' }, "'date' or 'integer'"],
    [{ format: 'y-m-d' }, 'the year (Y)'],
    [{ format: 'Ynj' }, 'separator'],
    [{ max: 'later' }, 'max'],
  ])('refuses %j and leaves the model alone', (options, cause) => {
    const Hero = db.plain({ seen1: DataTypes.DATE });
    expect(() => fuzzyDateBehavior(Hero, { attributes: ['born'], ...options })).toThrow(cause);
    expect(Object.keys(Hero.getAttributes())).toEqual(['id', 'name', 'seen1']);
  });

  it('attaches late, detaches whole, and touches no other model', async () => {
    const pair = { born1: DataTypes.DATEONLY, born2: DataTypes.DATEONLY };
    const [Hero, Other] = [await db.plain(pair).sync(), db.plain()];
    const shape = () =>
      [Hero, Hero.prototype, Hero.getAttributes(), Other, Model, Model.prototype].map(
        Object.getOwnPropertyNames,
      );
    await Hero.create({ born1: '1980-01-01', born2: '1980-12-31' });
    const loadedEarlier = await Hero.findOne();
    const before = shape();

    const born = fuzzyDateBehavior(Hero, { attributes: ['born'] });
    const died = fuzzyDateBehavior(Hero, { attributes: ['died'] });
    expect(shape().slice(3)).toEqual(before.slice(3));
    died.detach();
    await loadedEarlier.update({ born: loadedEarlier.born.widen({ years: 1 }) });
    born.detach();
    born.detach();

    expect(shape()).toEqual(before);
    expect(Hero.getAttributes().born1.type.key).toBe('DATEONLY');
    expect((await Hero.findOne()).toJSON()).toEqual({
      id: 1,
      name: null,
      born1: '1979-01-01',
      born2: '1981-12-31',
    });
  });
});
