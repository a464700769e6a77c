import { constants } from 'node:buffer';
import { CsvError, parse } from 'csv-parse';
import { COLUMNS, dialect, findHeader } from './find-header.js';

export type Row = { line: number } & (
  Record<(typeof COLUMNS)[number], string> | { problem: string }
);

/** Each row that is not empty, with the line that it starts on. */
export async function* readRows(pieces: AsyncGenerator<string>): AsyncGenerator<Row> {
  const { names, delimiter, line: headerLine, rest } = await findHeader(pieces);
  const width = names.findLastIndex(Boolean) + 1;
  const rows: Row[] = [];
  let line = headerLine + 1;

  function onRecord(record: string[], { lines }: { lines: number }): null {
    const cells = record.map((cell) => cell.trim());
    const [name = '', born = '', died = ''] = COLUMNS.map((column) => cells[names.indexOf(column)]);
    // An unquoted delimiter in a name shifts the dates into the wrong columns.
    const fits = cells.length >= width && !cells.slice(width).some(Boolean);
    if (cells.some(Boolean))
      rows.push(
        fits
          ? { line, name, born, died }
          : { line, problem: `it has ${cells.length} fields, and the header ${width}.` },
      );
    line = headerLine + lines + 1;
    return null;
  }

  const parser = parse({
    ...dialect(delimiter),
    record_delimiter: '\n',
    relax_column_count: true,
    // An open quote makes one row of the rest, which may be more than a string can hold.
    max_record_size: constants.MAX_STRING_LENGTH,
    on_record: onRecord,
  });
  // As a readable stream it would drop the rows before an error. The callbacks below get that error.
  parser.on('error', () => {});

  /** With no text, it ends the file. */
  async function* feed(text?: string): AsyncGenerator<Row> {
    const error = await new Promise<Error | null | void>((done) =>
      text === undefined ? parser.end(done) : parser.write(text, done),
    );
    yield* rows.splice(0);
    if (error) throw error;
  }

  try {
    yield* feed(rest);
    for await (const piece of pieces) yield* feed(piece);
    yield* feed();
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    yield {
      line,
      problem:
        'its quotes are not closed, or stand in the wrong place, so the rest of the file cannot be read.',
    };
  }
}
