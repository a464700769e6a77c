import { FuzzyDateError } from '@fuzzy-date/core';

/** What this package adds to the messages of core and sql. */
export const CAUSES = {
  unknownClient: () =>
    'fuzzyDates does not know this client. It needs Prisma 6.19 or 7, on SQLite, PostgreSQL or MySQL.',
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
    `Prisma 6 can miss a cursor that holds DateTime fields, as those of ${path} are. Use the row's id.`,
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
