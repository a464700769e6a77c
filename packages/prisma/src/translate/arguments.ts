import type { Row } from '@fuzzy-date/sql';
import { CAUSES, misuse } from '../causes.js';
import type { Request } from '../internals/intercept.js';
import type { DateField } from '../set-up/date-field.js';
import type { Model } from '../set-up/models.js';
import { translateWrite } from './data.js';
import { type Sort, translateOrder } from './order.js';
import { emptyShape, selectDates, type Shape } from './selection.js';
import { mayStayFlat } from './upsert.js';
import { edit, isGiven, isObject, isOn, isWrite, replace } from './values.js';
import { flattenDates, translateCursor, translateWhere } from './where.js';

const GIVES_ROWS = /^find|AndReturn$|^(create|update|upsert|delete)$/;
const AGGREGATES = ['_count', '_min', '_max', '_sum', '_avg'];

/** The rows that a call is about, or those of a relation that it includes. */
export interface List {
  model: Model;
  /** In terms of Prisma's fields, once the whole call is translated. */
  args: Row;
  /** The relation that leads here from `parent`. */
  name: string;
  parent?: List;
}

export interface SortedList {
  list: List;
  sort: Sort;
}

interface Call {
  request: Request;
  /** Those where an unfilled row might not show in the result. */
  sorts: SortedList[];
}

interface Translation extends Pick<Call, 'sorts'> {
  args: unknown;
  shape: Shape | undefined;
  isFlattened: boolean;
}

const translateItsWhere = (model: Model, args: Row) =>
  replace(args, ['where'], (where) => translateWhere(model, where, 'read'));

const toColumnNames = (model: Model, names: unknown) =>
  Array.isArray(names) || typeof names === 'string'
    ? [names].flat().flatMap((name: string) => model.dates.get(name)?.columns ?? name)
    : names;

/** What narrows and orders a list, besides `where`. It gives the model's own dates in the order. */
function translateList(list: List, call: Call) {
  const { model, args } = list;
  const sorts: Sort[] = [];
  replace(args, ['orderBy'], (order) => translateOrder(model, order, sorts));
  replace(args, ['cursor'], (cursor) => translateCursor(model, cursor));
  replace(args, ['distinct'], (names) => toColumnNames(model, names));
  const { operation, batch } = call.request;
  // A whole list shows its unfilled rows, but in a batch only after the commit.
  const isWhole =
    !batch &&
    (list.parent ? operation.startsWith('find') : operation === 'findMany') &&
    !['take', 'skip', 'cursor', 'distinct'].some((key) => isGiven(args[key]));
  for (const sort of sorts)
    if (sort.date.hasSortGuard && (!isWhole || sort.through.length))
      call.sorts.push({ list, sort });
  return sorts.filter(({ through }) => !through.length).map(({ date }) => date);
}

const guarded = (dates: DateField[]) => dates.filter(({ hasSortGuard }) => hasSortGuard);

function translateRows(list: List, call: Call): Shape | undefined {
  const { model, args } = list;
  const shape = emptyShape();
  const sorted = translateList(list, call);
  // After a write, an error would hide that it took place.
  if (call.request.operation.startsWith('find')) shape.sorted = guarded(sorted);
  selectDates(model, args, call.request.computedFields(model.name), shape);
  replace(args, ['select', 'include'], (selection) =>
    edit(selection, (copy) => translateRelations(list, copy, call, shape)),
  );
  return shape.dates.length || shape.hidden.size || shape.relations.size ? shape : undefined;
}

function translateRelations(parent: List, selection: Row, call: Call, shape: Shape) {
  const { model } = parent;
  for (const [name, target] of model.relations) {
    if (!Object.hasOwn(selection, name) || !isOn(selection[name])) continue;
    selection[name] = edit(selection[name] === true ? {} : selection[name], (args) => {
      translateItsWhere(target, args);
      const inner = translateRows({ model: target, args, name, parent }, call);
      if (inner) shape.relations.set(name, inner);
    });
  }
  replace(selection, ['_count'], (count) =>
    edit(count, (args) => replace(args, ['select'], (counted) => translateCounts(model, counted))),
  );
}

const translateCounts = (model: Model, counted: unknown) =>
  edit(counted, (copy) => {
    for (const [name, target] of model.relations)
      replace(copy, [name], (args) => edit(args, (own) => translateItsWhere(target, own)));
  });

function translateSummary(list: List, call: Call): Shape | undefined {
  const { model, args } = list;
  for (const key of [...AGGREGATES, 'select']) {
    const fields = args[key];
    const date = isObject(fields) && [...model.dates.values()].find(({ name }) => name in fields);
    if (date)
      throw misuse(CAUSES.aggregate(date.path, date.name, key === 'select' ? 'count' : key));
  }
  const sorted = translateList(list, call);
  const by = [args.by].flat();
  const dates = [...model.dates.values()].filter(({ name }) => by.includes(name));
  replace(args, ['having'], (having) => translateWhere(model, having, 'read'));
  if (!dates.length) return;
  // Prisma orders groups only by fields that they are grouped by.
  const fields = dates.flatMap((date) => (sorted.includes(date) ? date.fields : date.columns));
  const hidden = new Set(fields.filter((field) => !by.includes(field)));
  args.by = [...by.filter((name) => !model.dates.has(name as string)), ...hidden];
  return {
    ...emptyShape(),
    dates,
    hidden,
    sorted: guarded(dates.filter((date) => sorted.includes(date))),
  };
}

/** A call's arguments in terms of the fields that Prisma knows, and what must follow from them. */
export function translateCall(model: Model, request: Request, mayFlatten = true): Translation {
  const call: Call = { request, sorts: [] };
  const { operation } = request;
  let shape: Shape | undefined;
  let isFlattened = false as boolean;
  const args = edit(request.args === undefined ? {} : request.args, (copy) => {
    if (operation === 'upsert' && mayFlatten)
      replace(copy, ['where'], (where) =>
        edit(where, (own) => (isFlattened = flattenDates(model, own))),
      );
    if (!isWrite(operation)) translateItsWhere(model, copy);
    else translateWrite(model, copy, operation.startsWith('create') ? 'create' : 'update');
    const list = { model, args: copy, name: '' };
    shape = (GIVES_ROWS.test(operation) ? translateRows : translateSummary)(list, call);
  });
  if (isFlattened && !mayStayFlat(model, args as Row, request))
    return translateCall(model, request, false);
  return { args, shape, sorts: call.sorts, isFlattened };
}
