import { invalidOption } from '@fuzzy-date/core/adapter';
import type { Row } from '../columns/fuzzy-columns.js';
import { DIALECTS } from '../dialects.js';
import { type ColumnInfo, type ConnectedTable, nameOf, quoteIn } from './table.js';

/** A key that a number cannot hold exactly is a string. Bytes are in hexadecimal. */
export type Key = string | number;

/** The column by which a backfill walks a table. No driver's reading of it is trusted. */
export class KeyColumn {
  private readonly quoted: string;
  private readonly isBinary: boolean;

  constructor(
    private readonly table: ConnectedTable,
    private readonly column: ColumnInfo,
  ) {
    this.quoted = quoteIn(table, column.name);
    this.isBinary = /binary|blob/i.test(column.type);
  }

  /** The part of a select list that `read` needs. */
  get selection(): string {
    const { text, bytes } = DIALECTS[this.table.dialect];
    return `${this.quoted} AS row_key, ${(this.isBinary ? bytes : text)(this.quoted)} AS key_text`;
  }

  read({ row_key: key, key_text: text }: Row): Key {
    return typeof key === 'number' && String(key) === text ? key : (text as string);
  }

  /**
   * Cuts the table into ranges of about `size` rows. Every row falls in exactly one
   * range, also where keys repeat or their text is not exact.
   * @returns For each range, `conditions` narrowed to it.
   */
  async *ranges(conditions: string[], size: number, after?: Key): AsyncGenerator<string> {
    const { table, quoted } = this;
    const from = (tests: string[]) => `FROM ${nameOf(table)} WHERE ${tests.join(' AND ')}`;
    if (
      (await table.select(`SELECT 1 ${from([...conditions, `${quoted} IS NULL`])} LIMIT 1`)).length
    )
      throw this.refusal('a column that is never null');
    // A column of SQLite holds any type, so only SQLite can say how to write a value again.
    const selection =
      table.dialect === 'sqlite' ? `quote(${quoted}) AS key_literal` : this.selection;

    let start = after === undefined ? undefined : this.literal(after);
    for (;;) {
      const rest = [start === undefined ? `${quoted} IS NOT NULL` : `${quoted} > ${start}`];
      // By the key alone, so that its index serves.
      const [last] = await table.select(
        `SELECT ${selection} ${from(rest)} ORDER BY ${quoted} LIMIT 1 OFFSET ${size - 1}`,
      );
      if (!last) {
        yield [...conditions, ...rest].join(' AND ');
        return;
      }
      const end = (last.key_literal as string | undefined) ?? this.literal(this.read(last));
      if (end === start) throw this.refusal('a column whose values can be written exactly');
      yield [...conditions, ...rest, `${quoted} <= ${end}`].join(' AND ');
      start = end;
    }
  }

  get order(): string {
    return `ORDER BY ${this.quoted}`;
  }

  private literal(key: Key): string {
    const { dialect } = this.table;
    const text = String(key);
    if (this.isBinary && /^([\da-f]{2})*$/i.test(text)) return `X'${text}'`;
    // MySQL compares a string with a number as floats. PostgreSQL gives a string the column's type.
    const isNumber = /^-?\d+(\.\d+)?$/.test(text) && /int|dec|num|^$/i.test(this.column.type);
    return isNumber && dialect !== 'postgres' ? text : DIALECTS[dialect].literal(text);
  }

  private refusal(expected: string): Error {
    return invalidOption(`key "${this.column.name}"`, expected);
  }
}
