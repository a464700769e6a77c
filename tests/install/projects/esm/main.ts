import { IsFuzzyDate } from '@fuzzy-date/class-validator';
import { FuzzyDate } from '@fuzzy-date/core';
import { formatFuzzyDate } from '@fuzzy-date/formatter/styles';
import { toInterval } from '@fuzzy-date/luxon';
import { FuzzyDateFormatterService, ParseFuzzyDateFilterPipe } from '@fuzzy-date/nestjs';
import { ApiFuzzyDateProperty } from '@fuzzy-date/nestjs/swagger';
import { parseText } from '@fuzzy-date/parser';
import { FuzzyDatePicker } from '@fuzzy-date/picker/define';
import { fuzzyDateBehavior, fuzzyWhere } from '@fuzzy-date/sequelize';
import { fuzzyDate } from '@fuzzy-date/zod';
import { Sequelize } from 'sequelize';
import { sqliteDriver } from './driver.js';

const sequelize = new Sequelize({ dialect: 'sqlite', dialectModule: sqliteDriver, logging: false });
const { model: Hero } = fuzzyDateBehavior(sequelize.define('Hero', {}), {
  attributes: ['born'],
  flags: 'column',
});
await Hero.sync();
await Hero.bulkCreate([
  { born: 1750 },
  { born: fuzzyDate({ parse: parseText }).parse('c. 1818–20') },
]);

const filter = new ParseFuzzyDateFilterPipe().transform('within:18XX');
const born = (await Hero.findOne({ where: fuzzyWhere(Hero, 'born', filter), rejectOnEmpty: true }))
  .born;
if (!born) throw new Error('No date came back.');

// @ts-expect-error -- fails to fail where the types did not resolve
void born.nonsense;

const isOneKit =
  Object.getPrototypeOf(born) === FuzzyDate.prototype &&
  new FuzzyDateFormatterService().asFuzzyDate(born, 'y') === formatFuzzyDate(born) &&
  [IsFuzzyDate(), ApiFuzzyDateProperty(), FuzzyDatePicker].every(
    (value) => typeof value === 'function',
  );
console.log(
  [
    formatFuzzyDate(born),
    born.toString(),
    toInterval(born, 'utc').start.toISODate(),
    isOneKit,
  ].join(' | '),
);
