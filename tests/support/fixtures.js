// The storage fixtures as statements that a database can run one by one.
import { readFileSync } from 'node:fs';

const read = (path) => readFileSync(new URL(`../../packages/${path}`, import.meta.url), 'utf8');

const statementsOf = (script) =>
  script
    .replace(/^--.*/gm, '')
    .split(';')
    .map((statement) => statement.trim())
    .filter(Boolean);

/** Makes the tables `by_date` and `by_integer`. */
export function format1Fixture(dialect) {
  const script = read('sequelize/test/storage-v1.sql');
  return statementsOf(dialect === 'mysql' ? script.replaceAll('"', '`') : script);
}

/** Makes the table `by_text`. */
export const format2Fixture = (dialect) =>
  read('sequelize/test/storage-v2.sql')
    .split(/^(?=-- \w+$)/m)
    .filter((part) => part.startsWith(`-- ${dialect}\n`) || part.startsWith('-- all\n'))
    .flatMap(statementsOf);
