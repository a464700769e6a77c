// Which date an ORDER BY key means. Keys and selects are free SQL, in which a date has many names.
import type { EntityMetadata } from 'typeorm';
import { dateOf } from '../entity-date.js';
import { type Builder, metadataOf } from '../internals/wrap.js';

type Query = Builder['expressionMap'];

const SELECT = /^(?:DISTINCT\b)?\s*(?:\(([\w.]+)\)|(.*?))(?:\s+(?:AS\s+)?(\w+))?$/is;

const unquoted = (sql: string) => sql.replace(/["`]/g, '').trim();

/** Splits at each comma that no closing bracket follows. */
export const itemsOf = (list: string) => list.split(/,(?![^(]*\))/).map(unquoted);

/** Each thing that a query selects, also from SQL such as `DISTINCT h.born AS b, h.name`. */
export const selectsOf = (query: Query) =>
  query.selects.flatMap(({ selection, aliasName }) =>
    itemsOf(selection).map((item, at, items) => {
      const [, bracketed, bare = '', name] = SELECT.exec(item)!;
      // A last word is an alias only where the select has no other.
      if (!aliasName || at < items.length - 1) return { expression: bracketed ?? bare, name };
      return { expression: name ? item : (bracketed ?? bare), name: aliasName };
    }),
  );

/** In the order in which TypeORM resolves `alias.name`. */
const columnNamed = ({ columns }: EntityMetadata, name: string) =>
  columns.find(({ propertyPath }) => propertyPath === name) ??
  columns.findLast(({ propertyName }) => propertyName === name) ??
  columns.find(({ databaseName }) => databaseName === name);

/** The date that an expression names by its property or its column. */
export function dateNamed(query: Query, expression: string) {
  for (const prefixOf of [(name: string) => `${name}.`, (name: string) => `${name}_`, () => '']) {
    for (const alias of query.aliases) {
      const [metadata, prefix] = [metadataOf(alias), prefixOf(alias.name)];
      if (!metadata || !expression.startsWith(prefix)) continue;
      const column = columnNamed(metadata, expression.slice(prefix.length));
      if (!column) continue;
      const date = dateOf(column);
      return date && { date, alias: query.aliasNamePrefixingEnabled ? alias.name : undefined };
    }
  }
}

/** A select's alias comes first, as in SQL. */
export function dateAt(query: Query, key: string) {
  const selected = selectsOf(query).find(({ name }) => name === unquoted(key));
  return dateNamed(query, selected?.expression ?? unquoted(key));
}
