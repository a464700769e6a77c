import type { Row } from '@fuzzy-date/sql';
import { CAUSES, misuse } from './causes.js';
import type { Request } from './internals.js';
import { readRows } from './read-rows.js';
import type { DateField } from './set-up/date-field.js';
import type { Model } from './set-up/models.js';
import { translateCall } from './translate/arguments.js';
import type { Shape } from './translate/selection.js';

/**
 * Throws if a row has a date and an empty sort field: it would sort among those with no date, where
 * no page that is read might show it.
 */
async function checkFilled(request: Request, date: DateField, sortField: string) {
  const bounds = [date.earliest, date.latest];
  const findUnfilled = (where: Row) =>
    request.findFirst(date.model, {
      where: { ...where, [sortField]: null },
      // In this order such a row comes first, and an index on the three fields finds it at once.
      orderBy: [sortField, ...bounds].map((field) => ({ [field]: { sort: 'asc', nulls: 'last' } })),
      select: { [date.earliest]: true, [date.latest]: true },
    }) as Promise<Row | null>;
  const first = await findUnfilled({});
  if (!first || bounds.every((bound) => first[bound] === null)) return;
  // Other programs write '' or '0000-00-00' for no date, and those come before every day.
  const { sqlType, firstKey } = date.codec;
  const isDay = (bound: string) => ({ [bound]: { gte: date.codec.write(firstKey) } });
  if (sqlType === 'INTEGER' || (await findUnfilled({ OR: bounds.map(isDay) })))
    throw misuse(CAUSES.staleSort(date.path));
}

export function createHandler(models: Map<string, Model>) {
  // Calls of one tick share a check, so that Prisma can still batch them afterwards.
  const running = new Map<string, Promise<void>>();
  function checkOnce(request: Request, date: DateField, sortField: string) {
    if (request.inInteractiveTransaction) return checkFilled(request, date, sortField);
    const key = `${date.model}.${sortField}`;
    const check =
      running.get(key) ?? checkFilled(request, date, sortField).finally(() => running.delete(key));
    running.set(key, check);
    return check;
  }

  return async (request: Request): Promise<unknown> => {
    const { args, shape, sorts } = translateCall(models.get(request.model) as Model, request);
    for (const [date, sortField] of sorts) await checkOnce(request, date, sortField);
    const part = request.path.reduce<Shape | undefined>(
      (outer, name) => outer?.relations.get(name),
      shape,
    );
    const { rows, decode } = await request.send(args, part !== undefined);
    return part ? readRows(rows, part, decode) : rows;
  };
}
