import type { FuzzyDate, FuzzyDateFilter } from '@fuzzy-date/core';
import { fuzzyDates } from '@fuzzy-date/prisma';
import { fuzzyDateBehavior, fuzzyWhere } from '@fuzzy-date/sequelize';
import { PrismaLibSql } from '@prisma/adapter-libsql';
import { Sequelize } from 'sequelize';
import { PrismaClient } from './client/client.js';
import { sqliteDriver } from './driver.js';

/** Sequelize makes the table, and each ORM finds the date that the other wrote. */
export async function throughFormat1(file: string, date: FuzzyDate, filter: FuzzyDateFilter) {
  const sequelize = new Sequelize({
    dialect: 'sqlite',
    dialectModule: sqliteDriver,
    storage: file,
    logging: false,
    define: { timestamps: false, freezeTableName: true },
  });
  const { model: Hero } = fuzzyDateBehavior(sequelize.define('Hero', {}), {
    attributes: ['born'],
    flags: 'column',
  });
  await Hero.sync({ force: true });
  await Hero.bulkCreate([{ born: 1750 }, { born: date }]);

  const prisma = new PrismaClient({ adapter: new PrismaLibSql({ url: `file:${file}` }) }).$extends(
    fuzzyDates({ hero: ['born'] }),
  );
  const { id, born } = await prisma.hero.findFirstOrThrow({ where: { born: filter } });
  // @ts-expect-error -- fails to fail where the types did not resolve
  void born?.nonsense;
  await prisma.hero.delete({ where: { id } });
  await prisma.hero.create({ data: { born } });
  await prisma.$disconnect();

  const hero = await Hero.findOne({ where: fuzzyWhere(Hero, 'born', filter), rejectOnEmpty: true });
  // @ts-expect-error -- as above
  void hero.born?.nonsense;
  await sequelize.close();
  return hero.born;
}
