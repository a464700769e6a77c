// The columns of PostgreSQL's and MySQL's tables, in the snapshots of drizzle-kit 0 and 1.
import type { Column, Snapshot } from './snapshots.js';

export interface ServerColumn extends Column {
  /** Empty for the default one. */
  schema: string;
  table: string;
}

/** By a part of the pattern in every bound's expression. */
export const isBound = ({ generated }: Partial<Column>): boolean =>
  generated?.as.includes('[0-9X]{4}') ?? false;

const schemaOf = (schema?: string | null) => (schema === 'public' ? '' : (schema ?? ''));

function asColumn(entity?: object): ServerColumn[] {
  const column = entity as (ServerColumn & { entityType: string }) | undefined;
  return column?.entityType === 'columns' ? [{ ...column, schema: schemaOf(column.schema) }] : [];
}

type Delta = NonNullable<Snapshot['deltas']>[number];

function apply(columns: ServerColumn[], { op, key = '', row, set }: Delta): ServerColumn[] {
  if (op === 'create') return [...columns, ...asColumn(row)];
  const [kind = '', identity = ''] = key.split('\0');
  const field = ({ schemas: 'schema', tables: 'table', columns: 'name' } as const)[kind];
  if (!field) return columns;
  const [schema, table, name] = JSON.parse(identity) as string[];
  const isMeant = (column: ServerColumn) =>
    column.schema === schemaOf(schema) &&
    (table ?? column.table) === column.table &&
    (name ?? column.name) === column.name;
  if (op === 'drop') return columns.filter((column) => !isMeant(column));
  const { name: newName, ...changes } = set ?? {};
  return columns.map((column) => {
    if (!isMeant(column)) return column;
    const changed = { ...column, ...changes, ...(newName && { [field]: newName }) };
    return { ...changed, schema: schemaOf(changed.schema) };
  });
}

/** The columns at `snapshot`, given those at the one before it. */
export function columnsAt(
  before: ServerColumn[],
  { tables, ddl, deltas }: Snapshot,
): ServerColumn[] {
  if (deltas) return deltas.reduce(apply, before);
  if (ddl) return ddl.flatMap(asColumn);
  return Object.values(tables ?? {}).flatMap(({ name, schema, columns }) =>
    Object.values(columns).map((column) => ({ ...column, schema: schemaOf(schema), table: name })),
  );
}
