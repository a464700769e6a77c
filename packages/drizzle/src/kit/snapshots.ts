// SQLite's tables in the snapshots of drizzle-kit 0.31 and 1, in one form.
export interface Column {
  name: string;
  type: string;
  default?: unknown;
  primaryKey?: boolean;
  generated?: { as: string } | null;
}

export interface Index {
  name: string;
  isUnique: boolean;
  /** What follows the table's name in CREATE INDEX. */
  covers: string;
}

/** A key or a CHECK: what SQLite changes only by a rebuild. */
export interface Constraint {
  name: string;
  nameExplicit?: boolean;
  columns?: string[];
  tableTo?: string;
  columnsTo?: string[];
  onDelete?: string;
  onUpdate?: string;
  /** Of a CHECK. */
  value?: string;
}

export interface Table {
  name: string;
  columns: Column[];
  indexes: Index[];
  constraints: Constraint[];
}

interface IndexIn<Part> {
  name: string;
  isUnique: boolean;
  columns: Part[];
  where?: string | null;
}

type Part = { value: string; isExpression?: boolean };
type ByName<Value> = Record<string, Value>;

const CONSTRAINTS_IN_0 = [
  'foreignKeys',
  'compositePrimaryKeys',
  'uniqueConstraints',
  'checkConstraints',
] as const;

/** Kit 0.31 has another name for the `columns` of a foreign key. */
type ConstraintIn0 = Constraint & { columnsFrom?: string[] };

interface TableIn0 extends Partial<
  Record<(typeof CONSTRAINTS_IN_0)[number], ByName<ConstraintIn0>>
> {
  name: string;
  schema?: string;
  columns: ByName<Column>;
  indexes: ByName<IndexIn<string>>;
}

export interface Snapshot {
  id: string;
  dialect: string;
  prevId?: string;
  tables?: ByName<TableIn0>;
  internal?: { indexes?: ByName<{ columns: ByName<{ isExpression?: boolean }> }> };
  _meta?: Record<'tables' | 'columns', ByName<string>>;
  /** This and the rest are of drizzle-kit 1. */
  prevIds?: string[];
  ddl?: { entityType: string; name: string; table?: string }[];
  renames?: string[];
  /** What it has in place of `ddl` on PostgreSQL, but for the first. */
  deltas?: { op: string; key?: string; row?: object; set?: { name?: string } }[];
}

/** As the kit quotes, with no escaping, since its statements are found by their text. */
export const quote = (name: string) => `\`${name}\``;

function indexOf({ name, isUnique, columns, where }: IndexIn<Part>): Index {
  const parts = columns.map(({ value, isExpression }) => (isExpression ? value : quote(value)));
  return { name, isUnique, covers: `(${parts.join(',')})${where ? ` WHERE ${where}` : ''}` };
}

export function tablesOf({ tables, internal, ddl = [] }: Snapshot): Table[] {
  if (tables) {
    return Object.values(tables).map((table) => ({
      name: table.name,
      columns: Object.values(table.columns),
      indexes: Object.values(table.indexes).map((index) => {
        const notes = internal?.indexes?.[index.name]?.columns;
        const columns = index.columns.map((value) => ({ value, ...notes?.[value] }));
        return indexOf({ ...index, columns });
      }),
      constraints: CONSTRAINTS_IN_0.flatMap((kind) => Object.values(table[kind] ?? {})).map(
        ({ columnsFrom, ...rest }) => ({ columns: columnsFrom, ...rest }),
      ),
    }));
  }
  const entities = <Entity>(table: string | undefined, ...kinds: string[]) =>
    ddl.filter((entity) => entity.table === table && kinds.includes(entity.entityType)) as Entity[];
  return entities<Table>(undefined, 'tables').map(({ name }) => ({
    name,
    columns: entities<Column>(name, 'columns'),
    indexes: entities<IndexIn<Part>>(name, 'indexes').map(indexOf),
    constraints: entities<Constraint>(name, 'fks', 'pks', 'uniques', 'checks'),
  }));
}

/** What a table, or one of its columns, was called before the migration that `next` ends. */
export function oldName({ _meta, renames = [] }: Snapshot, table: string, column?: string): string {
  const pairs = _meta
    ? Object.entries({ ..._meta.tables, ..._meta.columns }).map((pair) =>
        pair.map((path) => path.replaceAll('"', '')),
      )
    : renames.map((rename) => rename.split('->'));
  const [prefix, name] = column === undefined ? ['', table] : [`${table}.`, column];
  return pairs.find(([, to]) => to === prefix + name)?.[0]?.slice(prefix.length) ?? name;
}
