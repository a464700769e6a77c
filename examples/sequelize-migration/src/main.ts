import { sqliteDriver } from '@fuzzy-date/example-sqlite-driver';
import { parseText } from '@fuzzy-date/parser';
import {
  addFuzzyDateColumns,
  backfillFuzzyDates,
  fuzzyDateBehavior,
  fuzzyOrder,
  fuzzyWhere,
} from '@fuzzy-date/sequelize';
import { DataTypes, Sequelize } from 'sequelize';

const sequelize = new Sequelize({
  dialect: 'sqlite',
  dialectModule: sqliteDriver,
  storage: ':memory:',
  logging: false,
});
const queries = sequelize.getQueryInterface();

// The table as we find it.
const Artwork = sequelize.define(
  'Artwork',
  { date_text: DataTypes.STRING },
  { tableName: 'artworks', timestamps: false },
);
await Artwork.sync();
const texts = [
  'c.1830–41',
  'early 1820s',
  '3 April 1819',
  'n.d.',
  '03/04/1850',
  'before 1790',
  '?1845',
  '30 Feb 1900',
];
await Artwork.bulkCreate(texts.map((text) => ({ date_text: text })));

// 1. Add made1, made2 and madeFlags, with their indexes.
const storage = { flags: 'column' } as const;
await addFuzzyDateColumns(queries, 'artworks', 'made', storage);

// 2. Fill them. The text column stays as it is, and so does every row that cannot be read.
const report = await backfillFuzzyDates(queries, 'artworks', 'made', {
  ...storage,
  source: 'date_text',
  parse: parseText,
});
console.log(
  `${report.filled} filled, ${report.blank} blank, ${report.unreadable} left for a person:`,
);
for (const { key, message } of report.unreadableRows) console.log(`  row ${key}: ${message}`);

// 3. Query.
const { model } = fuzzyDateBehavior(Artwork, { attributes: ['made'], ...storage });
const found = await model.findAll({
  where: fuzzyWhere(model, 'made', { within: '18XX' }),
  order: fuzzyOrder(model, 'made', 'ASC'),
});
console.log(`Made in the 19th century: ${found.map(({ made }) => String(made)).join(', ')}`);
await sequelize.close();
