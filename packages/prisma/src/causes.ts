import { FuzzyDateError } from '@fuzzy-date/core';

/** What this package adds to the messages of core and sql. */
export const CAUSES = {
  unknownClient: (part: string) =>
    `fuzzyDates does not know this client: its ${part} is not as expected. It needs Prisma 6.19 or 7, on SQLite, PostgreSQL or MySQL.`,
  oldClient: (version: string) =>
    `fuzzyDates needs Prisma 6.19 or 7, and this client is ${version}. Older clients can read the year 79 as 1979.`,
  oldAdapter: (path: string) =>
    `This driver adapter would turn the year 79 into 1979 in the DateTime fields of ${path}. Upgrade it to 6.19 or later.`,
  unknownDate: (model: string, date: string) =>
    `${model}.${date} is none of the dates that fuzzyDates was given.`,
  notMidnight: (time: string, timeZone: string) =>
    `${time} ms since 1970 is not midnight in ${timeZone}, so its day is not certain. Set timeZone to the zone in which it is.`,
  undefinedInWrite: (path: string, operator: string) =>
    `${operator} is explicitly \`undefined\`, which leaves no condition on ${path}, so this write would reach more rows than it names. Give it a date, or leave it out.`,
  afterCommit: (message: string) =>
    `${message} The $transaction([…]) around this call has been committed all the same.`,
  unknownModel: (model: string, models: string[]) =>
    `fuzzyDates was given the model ${model}, and the client has only ${models.join(', ')}.`,
  nameTaken: (path: string, name: string) =>
    `${path} is a field already. Rename that field in the schema, and keep its column with @map("${name}").`,
  field: (path: string, line: string, reason: string) =>
    `The fuzzy date ${path} needs the field \`${line}\`: ${reason}.`,
  flagsUnread: (path: string, field: string) =>
    `The fuzzy date ${path} cannot use flags: 'drop' while ${field} holds its flags.`,
  operator: (path: string, operator: string, operators: string[]) =>
    `${operator} is no condition for the fuzzy date ${path}. Use one of ${operators.join(', ')}.`,
  aggregate: (path: string, name: string, aggregate: string) =>
    `${aggregate} cannot take the fuzzy date ${path}, which is not one column. Use findFirst with orderBy, or count with where: { ${name}: { not: null } }.`,
  reference: (path: string) =>
    `The fuzzy date ${path} has no field reference, since it is not one column. Compare the fields of its bounds.`,
  openKey: (path: string, value: string) =>
    `${value} is NULL in a column of ${path}, so it cannot name a row in a unique key or a cursor.`,
  dateTimeCursor: (path: string) =>
    `Prisma before 7.10 can miss a cursor that holds DateTime fields, as those of ${path} are. Use the row's id.`,
  noSortField: (path: string, field: string) =>
    `orderBy on the fuzzy date ${path} needs the field \`${field} String?\`. Add it to the schema, and call $fillSortFields() once.`,
  staleSort: (path: string) =>
    `${path} cannot be sorted: some rows were written without the extension, and their sort fields do not match their dates. Call $fillSortFields().`,
  besideSet: (path: string) => `${path} was given { set } together with other keys.`,
  sortWritten: (path: string, field: string) =>
    `${field} cannot be written alone, since the sort fields follow from the whole date. Write ${path}.`,
  corrupt: (path: string, row: string, column: string, cause: string) =>
    `${path}${row} has a corrupt date in ${column}: ${cause}`,
};

export const misuse = (message: string) => new FuzzyDateError({ code: 'invalid_option', message });
