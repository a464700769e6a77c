import { invalidOption } from '@fuzzy-date/core/adapter';
import { CAUSES, misuse } from '../causes.js';
import type { SchemaField, SchemaModel } from '../internals.js';
import type { DateField } from './date-field.js';

/** A field's type, and the native types that hold its values exactly. `''` is Prisma's default. */
type Kind = { type: string; natives: RegExp };

const TEXT: Kind = { type: 'String', natives: /^(|\w*Text|VarChar|Char)$/ };

function boundKind({ fields, table }: SchemaModel, date: DateField): Kind {
  if (date.codec.sqlType === 'INTEGER') return { type: 'Int', natives: /^(|Int|Integer)$/ };
  // On SQLite a DateTime is written with a time, and so misses the days that others wrote.
  const isText = table.dialect === 'sqlite' || date.codec.sqlType !== 'DATE';
  if (isText || fields.get(date.earliest)?.type === 'String') return TEXT;
  // MySQL's adapter reads the year 79 of a DATETIME as 1979, and a Timestamptz follows the session.
  return {
    type: 'DateTime',
    natives: table.dialect === 'mysql' ? /^Date$/ : /^(|Date|Timestamp)$/,
  };
}

function faultOf(field: SchemaField | undefined, { type, natives }: Kind): string | undefined {
  if (!field) return 'the model has none of that name';
  if (field.type !== type)
    return `here the type ${field.type} would not hold or find its values exactly`;
  const { declaration } = field;
  if (declaration === undefined) throw misuse(CAUSES.unknownClient());
  if (!declaration.startsWith(`${type}?`)) return 'it must be optional, since NULL has a meaning';
  if (/@default|@updatedAt/.test(declaration)) return 'Prisma must not fill it on its own';
  if (!natives.test(/@\w+\.(\w+)/.exec(declaration)?.[1] ?? ''))
    return 'its native type would not hold its values exactly';
}

/** Refuses a schema under which the date would be stored, found or sorted wrongly. */
export function checkFields(model: SchemaModel, date: DateField): void {
  if (model.fields.has(date.name)) throw misuse(CAUSES.nameTaken(date.path, date.name));
  const bound = boundKind(model, date);
  for (const name of date.fields) {
    const kind = name === date.earliest || name === date.latest ? bound : TEXT;
    const fault = faultOf(model.fields.get(name), kind);
    const line = `${name} ${kind.type}?${kind.type === 'DateTime' ? ' @db.Date' : ''}`;
    if (fault) throw misuse(CAUSES.field(date.path, line, fault));
  }
  const flags = date.options.columns?.flags ?? `${date.name}Flags`;
  // A write would leave the old date's flags on the new one.
  if (!date.flags && model.fields.has(flags)) throw misuse(CAUSES.flagsUnread(date.path, flags));
  if (date.sortFields.size && date.codec.sqlType === 'VARCHAR(32)')
    throw invalidOption(`format of ${date.path}`, 'none with sort fields');
}
