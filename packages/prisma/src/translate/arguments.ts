import type { Row } from '@fuzzy-date/sql';
import { CAUSES, misuse } from '../causes.js';
import type { Request } from '../internals.js';
import type { Model } from '../set-up/models.js';
import { translateWrite } from './data.js';
import { type Sort, translateOrder } from './order.js';
import { emptyShape, selectDates, type Shape } from './selection.js';
import { edit, isObject, isOn, replace } from './values.js';
import { translateCursor, translateWhere } from './where.js';

const GIVES_ROWS = /^find|AndReturn$|^(create|update|upsert|delete)$/;
const AGGREGATES = ['_count', '_min', '_max', '_sum', '_avg'];

interface Call {
  request: Request;
  sorts: Sort[];
}

const translateItsWhere = (model: Model, args: Row) =>
  replace(args, ['where'], (where) => translateWhere(model, where));

const toColumnNames = (model: Model, names: unknown) =>
  Array.isArray(names) || typeof names === 'string'
    ? [names].flat().flatMap((name: string) => model.dates.get(name)?.columns ?? name)
    : names;

/** What narrows and orders a list, besides `where`. It gives the model's own dates in the order. */
function translateList(model: Model, args: Row, call: Call) {
  const sorts: Sort[] = [];
  replace(args, ['orderBy'], (order) => translateOrder(model, order, sorts));
  replace(args, ['cursor'], (cursor) => translateCursor(model, cursor));
  replace(args, ['distinct'], (names) => toColumnNames(model, names));
  call.sorts.push(...sorts);
  return sorts.map(([date]) => date).filter((date) => date.model === model.name);
}

function translateRows(model: Model, args: Row, call: Call): Shape | undefined {
  const shape = emptyShape();
  const sorted = translateList(model, args, call);
  // After a write, an error would hide that it took place.
  if (call.request.operation.startsWith('find')) shape.sorted = sorted;
  selectDates(model, args, call.request.computedFields(model.name), shape);
  replace(args, ['select', 'include'], (selection) =>
    edit(selection, (copy) => translateRelations(model, copy, call, shape)),
  );
  return shape.dates.length || shape.hidden.size || shape.relations.size ? shape : undefined;
}

function translateRelations(model: Model, selection: Row, call: Call, shape: Shape) {
  for (const [name, target] of model.relations) {
    if (!Object.hasOwn(selection, name) || !isOn(selection[name])) continue;
    selection[name] = edit(selection[name] === true ? {} : selection[name], (args) => {
      translateItsWhere(target, args);
      const inner = translateRows(target, args, call);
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

function translateSummary(model: Model, args: Row, call: Call): Shape | undefined {
  for (const key of [...AGGREGATES, 'select']) {
    const fields = args[key];
    const date = isObject(fields) && [...model.dates.values()].find(({ name }) => name in fields);
    if (date)
      throw misuse(CAUSES.aggregate(date.path, date.name, key === 'select' ? 'count' : key));
  }
  const sorted = translateList(model, args, call);
  const by = [args.by].flat();
  const dates = [...model.dates.values()].filter(({ name }) => by.includes(name));
  replace(args, ['having'], (having) => translateWhere(model, having));
  if (!dates.length) return;
  // Prisma orders groups only by fields that they are grouped by.
  const fields = dates.flatMap((date) => (sorted.includes(date) ? date.fields : date.columns));
  const hidden = new Set(fields.filter((field) => !by.includes(field)));
  args.by = [...by.filter((name) => !model.dates.has(name as string)), ...hidden];
  return { ...emptyShape(), dates, hidden, sorted: dates.filter((date) => sorted.includes(date)) };
}

/** A call's arguments in terms of the fields that Prisma knows, and what must follow from them. */
export function translateCall(model: Model, request: Request) {
  const call: Call = { request, sorts: [] };
  const { operation } = request;
  let shape: Shape | undefined;
  const args = edit(request.args === undefined ? {} : request.args, (copy) => {
    translateWrite(model, copy, operation.startsWith('create') ? 'create' : 'update');
    shape = (GIVES_ROWS.test(operation) ? translateRows : translateSummary)(model, copy, call);
  });
  return { args, shape, sorts: call.sorts };
}
