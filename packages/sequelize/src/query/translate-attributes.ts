import type { Row } from '@fuzzy-date/sql';
import { col, Utils } from 'sequelize';
import type { Wrappers } from '../attach/wrap-methods.js';
import { CAUSES, queryError } from '../errors.js';
import { fieldOf, isPlainObject, type ModelClass, type Options } from '../internals.js';
import { dateCalled, datesOf } from '../model-date.js';
import { aliasColumn } from '../read/load-row.js';
import type { Reference, Scope } from './scope.js';
import { translateExpression } from './translate-where.js';

/**
 * Once Sequelize has expanded `exclude`, nothing tells it from a list that asks for the columns. And
 * it adds what an attribute depends on only for a true VIRTUAL.
 */
export const attributeWrappers: Wrappers = {
  _expandAttributes: (expandAttributes) =>
    function (this: ModelClass, options: Row) {
      const { attributes } = options;
      if (isPlainObject(attributes) && Array.isArray(attributes.exclude)) {
        const exclude = attributes.exclude.flatMap((name: unknown) => [
          name,
          ...(dateCalled(this, name)?.columns ?? []),
        ]);
        options.attributes = { ...attributes, exclude };
      }
      expandAttributes.call(this, options);
      const listed: unknown = options.attributes;
      if (!Array.isArray(listed)) return;
      const needed = datesOf(this).flatMap(({ name, needs }) =>
        listed.includes(name) ? needs : [],
      );
      if (needed.length) options.attributes = [...new Set([...(listed as unknown[]), ...needed])];
    },
};

/** An include still has its scope's `{ exclude, include }`, which the generator expands last. */
export function listAttributes(model: ModelClass, attributes: unknown): unknown {
  if (!isPlainObject(attributes)) return attributes;
  const options: Row = { attributes };
  model._expandAttributes(options);
  Utils.mapFinderOptions(options, model);
  return options.attributes;
}

const fieldsOf = ({ model, date, prefix }: Reference) =>
  date.columns.map((column) => prefix + fieldOf(model, column));

function selectDate(reference: Reference, alias: unknown, scope: Scope, query: Options): unknown[] {
  const { date, prefix } = reference;
  const fields = fieldsOf(reference);
  const select = (field: string, as: string) =>
    prefix ? [col(field), as] : field === as ? field : [field, as];
  if (typeof alias !== 'string' || alias === date.name) {
    // An aggregate gives its groups under the names of fields.
    if (query.dataType && alias === undefined && !prefix) return fields;
    return fields.map((field, at) => select(field, date.columns[at] as string));
  }
  if (reference.model !== scope.model) throw queryError(CAUSES.includedAlias(date.name));
  if (query.raw) throw queryError(CAUSES.rawAlias(date.name, date.columns.join(', ')));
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
      if (reference) return selectDate(reference, alias, scope, query);
      const isAggregate = query.dataType && (source as { fn?: string }).fn === alias;
      const translated = translateExpression(source, isAggregate ? scope.forAggregate() : scope);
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
