import { readFile } from 'node:fs/promises';
import { FuzzyDateError, type FuzzyDateMessages, safeFromNullable } from '@fuzzy-date/core';
import { parseText, safeParseText } from '@fuzzy-date/parser';
import type { CreationAttributes, Sequelize } from 'sequelize';
import { checkLife, DATE_OPTIONS, Hero, LONGEST_NAME } from '../hero.model.js';
import { UsageError } from '../usage.js';
import { decode } from './decode.js';
import { readRows, type Row } from './read-rows.js';

const BATCH_SIZE = 1000;
const PROGRESS_STEP = 10_000;

type Person = CreationAttributes<Hero>;

function checkLocale(locale: string | undefined): void {
  try {
    safeParseText('', { locale });
  } catch (error) {
    throw FuzzyDateError.is(error) ? new UsageError(error.message) : error;
  }
}

const MESSAGES: FuzzyDateMessages = {
  ...DATE_OPTIONS.messages,
  // The parser names its own options, where this program has a flag.
  ambiguous: ({ message }) =>
    message
      .replace(/set the option "order"[^,.]*/, 'give --locale, such as en-GB or en-US')
      .replace(', or set the option "century"', ''),
};

function readDate(text: string, locale: string | undefined) {
  const parse = (words: string) => parseText(words, { locale });
  const result = safeFromNullable(text, { ...DATE_OPTIONS, messages: MESSAGES, parse });
  const firstBound = result.ok && (result.value?.earliest ?? result.value?.latest);
  if (firstBound && firstBound < '0001') return { problem: DATE_OPTIONS.messages.invalid_year };
  return result.ok ? { value: result.value } : { problem: result.issue.message };
}

function nameProblem(name: string): string | undefined {
  if (!name || name.length > LONGEST_NAME) return `A name takes 1 to ${LONGEST_NAME} characters.`;
  if (/[\0\ufffd]/.test(name))
    return 'It has a character that could not be decoded; try --encoding.';
}

/** The person, or all that is wrong with the row. */
function readPerson(row: Row, locale: string | undefined): Person | string[] {
  if ('problem' in row) return [row.problem];
  const born = readDate(row.born, locale);
  const died = readDate(row.died, locale);
  const problems = Object.entries({
    name: nameProblem(row.name),
    born: born.problem,
    died: died.problem ?? checkLife(born.value, died.value)?.message,
  }).flatMap(([column, problem]) => (problem ? [`${column}: ${problem}`] : []));
  return problems.length ? problems : { name: row.name, born: born.value, died: died.value };
}

/** Adds every row of a CSV file, or none. Returns how many. */
export async function importPeople(
  sequelize: Sequelize,
  path: string,
  { locale, encoding }: { locale?: string; encoding?: string },
): Promise<number> {
  checkLocale(locale);
  const people: Person[] = [];
  const problems: string[] = [];
  let rows = 0;
  readRows(decode(await readFile(path), encoding), (row) => {
    const person = readPerson(row, locale);
    if (Array.isArray(person))
      problems.push(...person.map((problem) => `Line ${row.line}: ${problem}`));
    else people.push(person);
    if (++rows % PROGRESS_STEP === 0) console.error(`Read ${rows} rows`);
  });
  if (problems.length)
    throw new UsageError(
      `${problems.join('\n')}\nNothing was imported: ${rows - people.length} of ${rows} rows are bad.`,
    );

  await sequelize.transaction(async (transaction) => {
    for (let stored = 0; stored < rows; stored += BATCH_SIZE) {
      if (stored && stored % PROGRESS_STEP === 0) console.error(`Stored ${stored} of ${rows} rows`);
      await Hero.bulkCreate(people.slice(stored, stored + BATCH_SIZE), {
        transaction,
        returning: false,
      });
    }
  });
  return rows;
}
