import { invalidOption } from '@fuzzy-date/core/adapter';
import { CAUSES, misuse } from '../causes.js';
import type { SchemaModel } from '../internals/schema.js';
import type { DateField } from './date-field.js';

/** A field's type, and the native types that hold its values exactly. `''` is Prisma's default. */
type Kind = { type: string; natives: RegExp };

const SORT_LENGTH = 19;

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

/** The shortest and the longest text that a field of `date` is given. */
function lengthsOf(date: DateField, name: string): number[] {
  if (name === date.flags) return [1];
  const isBound = name === date.earliest || name === date.latest;
  if (!isBound) return [SORT_LENGTH];
  return [1_01_01, 9999_12_31].map((key) => String(date.codec.write(key)).length);
}

function faultOf(model: SchemaModel, date: DateField, name: string, { type, natives }: Kind) {
  const field = model.fields.get(name);
  if (!field) return 'the model has none of that name';
  if (field.type !== type)
    return `here the type ${field.type} would not hold or find its values exactly`;
  const declaration = model.declarations.get(name);
  if (declaration === undefined) throw misuse(CAUSES.unknownClient('inlineSchema'));
  if (!declaration.startsWith(`${type}?`)) return 'it must be optional, since NULL has a meaning';
  if (/@default|@updatedAt/.test(declaration)) return 'Prisma must not fill it on its own';
  const [, native = '', size] = /@\w+\.(\w+)(?:\(\s*(\d+))?/.exec(declaration) ?? [];
  if (!natives.test(native)) return 'its native type would not hold its values exactly';
  if (!native.endsWith('Char')) return;
  const room = Number(size ?? (native === 'Char' ? 1 : Infinity));
  const isPadded = native === 'Char' && model.table.dialect === 'postgres';
  if (lengthsOf(date, name).some((length) => (isPadded ? length !== room : length > room)))
    return 'its native type would cut or pad its values';
}

/** Refuses a schema under which the date would be stored, found or sorted wrongly. */
export function checkFields(model: SchemaModel, date: DateField): void {
  if (model.fields.has(date.name)) throw misuse(CAUSES.nameTaken(date.path, date.name));
  const bound = boundKind(model, date);
  for (const name of date.fields) {
    const kind = name === date.earliest || name === date.latest ? bound : TEXT;
    const fault = faultOf(model, date, name, kind);
    const line = `${name} ${kind.type}?${kind.type === 'DateTime' ? ' @db.Date' : ''}`;
    if (fault) throw misuse(CAUSES.field(date.path, line, fault));
  }
  const flags = date.options.columns?.flags ?? `${date.name}Flags`;
  // A write would leave the old date's flags on the new one.
  if (!date.flags && model.fields.has(flags)) throw misuse(CAUSES.flagsUnread(date.path, flags));
  if (date.sortFields.size && date.codec.sqlType === 'VARCHAR(32)')
    throw invalidOption(`format of ${date.path}`, 'none with sort fields');
}
