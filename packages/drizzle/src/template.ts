import { SQL, sql, type SQLChunk } from 'drizzle-orm';

/** Gives the text that stands for a column or a value. */
export type Embed = (chunk: SQLChunk) => string;

/** Drizzle's SQL from texts. Columns and values stay objects, so aliases and casing apply. */
export function templates(write: (embed: Embed) => string[]): SQL[] {
  const chunks: SQLChunk[] = [];
  const toChunk = (part: string, at: number) => (at % 2 ? chunks[Number(part)] : sql.raw(part));
  return write((chunk) => `\0${chunks.push(chunk) - 1}\0`).map(
    (text) => new SQL(text.split('\0').map(toChunk)),
  );
}

export const template = (write: (embed: Embed) => string) =>
  templates((embed) => [write(embed)])[0] as SQL;
