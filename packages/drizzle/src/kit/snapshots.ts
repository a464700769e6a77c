// SQLite's tables in the snapshots of drizzle-kit 0.31 and 1, in one form.
type Fields = Record<string, unknown>;

export interface Column {
  name: string;
  type: string;
  default?: unknown;
  primaryKey?: boolean;
  generated?: { as: string } | null;
}

type Entity = Fields & { entityType: string; name: string; table?: string };

interface TableIn0 extends Record<string, unknown> {
  name: string;
  columns: Record<string, Column>;
  indexes: Fields;
}

export interface Snapshot {
  id: string;
  dialect: string;
  prevId?: string;
  tables?: Record<string, TableIn0>;
  _meta?: Record<'tables' | 'columns', Record<string, string>>;
  /** This and the rest are of drizzle-kit 1. */
  prevIds?: string[];
  ddl?: Entity[];
  renames?: string[];
}

export interface Table {
  name: string;
  columns: Column[];
  indexes: string[];
  /** Keys and CHECKs: what SQLite changes only by a rebuild. */
  constraints: unknown[];
}

const CONSTRAINTS_IN_0 = [
  'foreignKeys',
  'compositePrimaryKeys',
  'uniqueConstraints',
  'checkConstraints',
];

export function tablesOf({ tables, ddl = [] }: Snapshot): Table[] {
  if (tables) {
    return Object.values(tables).map((table) => ({
      name: table.name,
      columns: Object.values(table.columns),
      indexes: Object.keys(table.indexes),
      constraints: CONSTRAINTS_IN_0.flatMap((kind) => Object.values((table[kind] ?? {}) as Fields)),
    }));
  }
  const entities = (table: string | undefined, ...kinds: string[]) =>
    ddl.filter((entity) => entity.table === table && kinds.includes(entity.entityType));
  return entities(undefined, 'tables').map(({ name }) => ({
    name,
    columns: entities(name, 'columns') as unknown as Column[],
    indexes: entities(name, 'indexes').map((index) => index.name),
    constraints: entities(name, 'fks', 'pks', 'uniques', 'checks'),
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
