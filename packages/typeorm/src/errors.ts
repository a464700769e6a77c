import { FuzzyDateError, type FuzzyDateErrorCode } from '@fuzzy-date/core';

/** What this package adds to the messages of core and sql. */
export const CAUSES = {
  notFuzzy: (path: string) => `${path} is not a fuzzy date. Declare it with @FuzzyDateColumn().`,
  otherCopy: () =>
    'The data source comes from another copy of TypeORM than @fuzzy-date/typeorm has loaded. Install only one.',
  changedHost: (member: string) =>
    `@fuzzy-date/typeorm relies on ${member} of TypeORM, which this version has changed. Upgrade @fuzzy-date/typeorm, or use an earlier TypeORM.`,
  driver: (name: string, type: string) =>
    `The fuzzy date ${name} needs PostgreSQL, MySQL, MariaDB or SQLite, and the data source is ${type}.`,
  nameTaken: (name: string, column: string) =>
    `The fuzzy date ${name} needs the column ${column}, which the entity declares too. Choose another name with the option columns.`,
  declaredTwice: (name: string) =>
    `The fuzzy date ${name} is declared differently by a parent or sibling class, and TypeORM keeps only one declaration. Give both the same options.`,
  strayFilter: (path: string) =>
    `The fuzzyWhere of ${path} stands where a value is expected. To negate it, give Not to the date itself.`,
  emptyFilter: (name: string, statement: string) =>
    `Empty criteria(s) are not allowed for the ${statement} operation. The filter on ${name} names no relation, so it would match every row.`,
  undefinedRelation: (name: string) =>
    `A relation in the filter on ${name} is undefined. Only a read can leave it out, since an update or delete would reach more rows.`,
  operator: (name: string, operator: string) =>
    `${operator} has no single meaning for the fuzzy date ${name}. Use fuzzyWhere with a relation such as certainlyBefore or possiblyBefore.`,
  arithmetic: (name: string, call: string) =>
    `${call} has no meaning for the fuzzy date ${name}. Use order or fuzzyWhere to find rows, and assign a new value to change one.`,
  orderByPart: (name: string) => `The fuzzy date ${name} sorts as a whole. Give it ASC or DESC.`,
  orderInList: (name: string) =>
    `The fuzzy date ${name} would sort as text within a list. Give it an addOrderBy of its own.`,
  dottedKey: (path: string) =>
    `TypeORM would write NULL for the dotted key of ${path}. Give the date in a nested object.`,
  referencedDate: (path: string, name: string) =>
    `TypeORM would write NULL for ${path}, since it refers to the fuzzy date ${name}. Give update the date's string in place of an object.`,
  upsertErases: (name: string) =>
    `The upsert overwrites ${name}, and a row or the inserted columns leave it out, which would erase the stored date. Give null to erase it, or upsert that row separately.`,
  oldColumn: (name: string, table: string, column: string) =>
    `${table}.${column} is not in the storage format of the fuzzy date ${name}, and synchronizing would lose its data. Convert it first, with migrateFuzzyDate in a migration.`,
  renamed: (name: string, table: string, column: string) =>
    `Synchronizing would drop ${table}.${column} and add the fuzzy date ${name} empty. To keep its dates, use the option name or migrateFuzzyDate; otherwise drop it in a step of its own.`,
  otherBounds: (name: string, table: string, earliest: string, latest: string) =>
    `In ${table}, the bounds of the fuzzy date ${name} are ${earliest} and ${latest}. Give them those names with the option columns.`,
  keptColumn: (table: string, column: string) =>
    `Synchronizing would drop ${table}.${column}, which may hold texts that migrateFuzzyDate could not read. Declare it on the entity, or drop it first.`,
  keptRetyped: (table: string, column: string, type: string) =>
    `Synchronizing would empty ${table}.${column} to change its type, and it may hold values that migrateFuzzyDate could not read. Declare it as ${type}.`,
  retyped: (table: string, column: string) =>
    `Synchronizing would drop the dates in ${table}.${column} to change its type. To keep them as text, declare it as varchar of length 32.`,
  replaced: (table: string, column: string, added: string) =>
    `Synchronizing would drop the dates in ${table}.${column} and add ${added} empty. To keep them as text, give that column the name ${column}; otherwise drop them in a step of its own.`,
};

export const refusal = (message: string, code: FuzzyDateErrorCode = 'invalid_option') =>
  new FuzzyDateError({ code, message });
