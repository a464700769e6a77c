import type { Row } from '@fuzzy-date/sql';
import { col } from 'sequelize';
import { CAUSES, queryError } from '../errors.js';
import { fieldOf, isPlainObject, type ModelClass, type Options } from '../internals.js';
import { dateCalled } from '../model-date.js';
import { aliasColumn } from '../read/load-row.js';
import type { Reference, Scope } from './scope.js';
import { translateExpression } from './translate-where.js';

/** Once Sequelize has expanded `exclude`, nothing tells it from a list that asks for the columns. */
export function excludeColumns(model: ModelClass, options: Row): void {
  const { attributes } = options;
  if (!isPlainObject(attributes) || !Array.isArray(attributes.exclude)) return;
  const exclude = attributes.exclude.flatMap((name: unknown) => [
    name,
    ...(dateCalled(model, name)?.columns ?? []),
  ]);
  options.attributes = { ...attributes, exclude };
}

const fieldsOf = ({ model, date, prefix }: Reference) =>
  date.columns.map((column) => prefix + fieldOf(model, column));

function selectDate(reference: Reference, alias: unknown, query: Options): unknown[] {
  const { date, prefix } = reference;
  const fields = fieldsOf(reference);
  const select = (field: string, as: string) =>
    prefix ? [col(field), as] : field === as ? field : [field, as];
  if (typeof alias !== 'string' || alias === date.name) {
    // An aggregate gives its groups under the names of fields.
    if (query.dataType && alias === undefined && !prefix) return fields;
    return fields.map((field, at) => select(field, date.columns[at] as string));
  }
  if (query.raw || prefix) throw queryError(CAUSES.rawAlias(date.name, date.columns.join(', ')));
  return [
    select(fields[0] as string, date.aliasKey),
    ...fields.map((field, at) => select(field, aliasColumn(date, at, alias))),
  ];
}

export function translateAttributes(attributes: unknown[], scope: Scope, query: Options) {
  const seen = new Set<unknown>();
  return attributes
    .flatMap((item): unknown[] => {
      const [source, alias] = [item].flat();
      const reference = typeof source === 'string' ? scope.find(source) : scope.findItem(source);
      if (reference) return selectDate(reference, alias, query);
      const translated = translateExpression(source, scope);
      return [Array.isArray(item) ? item.with(0, translated) : translated];
    })
    .filter((item) => {
      // A default list has both the date and its columns.
      const name: unknown = Array.isArray(item) ? item[1] : item;
      const isColumn = scope.isColumn(name);
      return !isColumn || (!seen.has(name) && seen.add(name));
    });
}

export function translateGroup(group: unknown, scope: Scope): unknown[] {
  return [group].flat().flatMap((item): unknown[] => {
    const [source] = [item].flat();
    const reference = scope.findItem(source);
    return reference ? fieldsOf(reference) : [translateExpression(source, scope)];
  });
}
