import { FuzzyDate, type FuzzyDateResult } from '@fuzzy-date/core';
import { invalidOption } from '@fuzzy-date/core/adapter';
import { backfill, type ConnectedTable, FuzzyColumns, type Row } from '@fuzzy-date/sql';
import { CAUSES } from './causes.js';
import type { Client } from './internals/client.js';
import type { DateField } from './set-up/date-field.js';
import { columnOf, type Model } from './set-up/models.js';
import type { BackfillFuzzyDatesOptions, DateOptions } from './set-up/options.js';

const LAST_TIME = Date.UTC(9999, 11, 31);

/** A date under the database's names, with its sort fields, so that one statement writes them all. */
class StoredDate extends FuzzyColumns {
  declare readonly columns: readonly string[];

  /** @param epochZone Given where a number counts milliseconds since 1970, and is no year. */
  constructor(
    private readonly model: Model,
    private readonly date: DateField,
    parse: DateOptions['parse'],
    private readonly epochZone: string | undefined,
  ) {
    super(date.name, { ...date.options, parse }, (field) => columnOf(model, field));
    this.columns = date.fields.map((field) => columnOf(model, field));
  }

  override accept(input: unknown): FuzzyDateResult<FuzzyDate | null> {
    const { epochZone } = this;
    if (!epochZone || !/^-?\d+$/.test(String(input))) return super.accept(input);
    const [before, day] = [Number(input) - 1, Number(input)].map((time) =>
      Math.abs(time) < LAST_TIME ? String(FuzzyDate.fromDate(new Date(time), epochZone)) : '',
    );
    return before && day && before !== day
      ? super.accept(day)
      : this.refuse('lossy', CAUSES.notMidnight(String(input), epochZone), input);
  }

  override toColumns(value: FuzzyDate | null): Row {
    const columns = super.toColumns(value);
    for (const [field, text] of this.date.toSortFields(value))
      columns[columnOf(this.model, field)] = text;
    return columns;
  }
}

/** Prisma gives some whole numbers as bigints, and some of MySQL's texts as bytes. */
function plainCell(cell: unknown): unknown {
  if (typeof cell === 'bigint') return Number(cell);
  return cell instanceof Uint8Array ? new TextDecoder().decode(cell) : cell;
}

const plainRow = (row: Row): Row =>
  Object.fromEntries(Object.entries(row).map(([name, cell]) => [name, plainCell(cell)]));

function connect(client: Client, { table }: Model): ConnectedTable {
  const quote = (name: string) => `"${name.replaceAll('"', '""')}"`;
  return {
    ...table,
    quotedName: table.schema && `${quote(table.schema)}.${quote(table.name)}`,
    execute: (sql) => client.$executeRawUnsafe(sql),
    async select(sql) {
      if (table.dialect !== 'postgres') return (await client.$queryRawUnsafe(sql)).map(plainRow);
      // Prisma fails on a type that it does not know, as Prisma 6 does on a column's name.
      const rows = await client.$queryRawUnsafe(
        `SELECT to_json(cells)::text AS cells FROM (${sql}) cells`,
      );
      return rows.map(({ cells }) => JSON.parse(cells as string) as Row);
    },
  };
}

export function backfillDate(
  client: Client,
  model: Model,
  date: DateField,
  options: BackfillFuzzyDatesOptions,
) {
  if (model.isView) throw invalidOption(`model ${model.key}`, 'a table, and not a view');
  const { source, key, parse = date.options.parse } = { ...options };
  // On SQLite a DateTime is an instant, as text or as a number. Elsewhere it is its time in UTC.
  const isInstant =
    model.table.dialect === 'sqlite' && /^DateTime/.test(model.declarations.get(source) ?? '');
  const timeZone = options?.timeZone ?? (isInstant ? 'UTC' : undefined);
  return backfill(
    connect(client, model),
    new StoredDate(model, date, parse, isInstant ? timeZone : undefined),
    { ...options, timeZone, source: columnOf(model, source), key: key && columnOf(model, key) },
  );
}
