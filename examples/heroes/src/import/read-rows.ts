import { CsvError, parse } from 'csv-parse/sync';
import { UsageError } from '../usage.js';

const COLUMNS = ['name', 'born', 'died'] as const;
const DELIMITERS = [',', ';', '\t', '|'];
const MOST_TITLE_LINES = 100;

export type Row = { line: number } & (
  Record<(typeof COLUMNS)[number], string> | { problem: string }
);

// Trimming would take a tab for padding, and lose empty fields.
const dialect = (delimiter: string) => ({
  delimiter,
  trim: delimiter !== '\t',
  relax_quotes: true,
});

function headerNames(line: string, delimiter: string): string[] {
  try {
    return (parse(line, dialect(delimiter))[0] ?? []).map((name) => name.trim().toLowerCase());
  } catch {
    // A title need not be valid CSV.
    return [];
  }
}

/** The header is the first line with all three names, whatever stands above it. */
function findHeader(text: string) {
  let offset = 0;
  for (const [at, line] of text.split('\n', MOST_TITLE_LINES).entries()) {
    offset += line.length + 1;
    for (const delimiter of DELIMITERS) {
      const names = headerNames(line, delimiter);
      if (!COLUMNS.every((column) => names.includes(column))) continue;
      const repeated = COLUMNS.find(
        (column) => names.indexOf(column) !== names.lastIndexOf(column),
      );
      if (repeated)
        throw new UsageError(`Line ${at + 1}: the header has the column "${repeated}" twice.`);
      return { names, delimiter, line: at + 1, body: text.slice(offset) };
    }
  }
  throw new UsageError(
    `No header with the columns name, born and died was found. The file starts with: ${JSON.stringify(text.slice(0, 80))}`,
  );
}

/** Calls `onRow` for each row that is not empty, with the line that it starts on. */
export function readRows(text: string, onRow: (row: Row) => void): void {
  const { names, delimiter, line: headerLine, body } = findHeader(text);
  const width = names.findLastIndex(Boolean) + 1;
  let line = headerLine + 1;

  function onRecord(record: string[], { lines }: { lines: number }): null {
    const cells = record.map((cell) => cell.trim());
    const [name = '', born = '', died = ''] = COLUMNS.map((column) => cells[names.indexOf(column)]);
    // An unquoted delimiter in a name shifts the dates into the wrong columns.
    const fits = cells.length >= width && !cells.slice(width).some(Boolean);
    if (cells.some(Boolean))
      onRow(
        fits
          ? { line, name, born, died }
          : { line, problem: `it has ${cells.length} fields, and the header ${width}.` },
      );
    line = headerLine + lines + 1;
    return null;
  }

  try {
    parse(body, {
      ...dialect(delimiter),
      record_delimiter: '\n',
      relax_column_count: true,
      on_record: onRecord,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    onRow({
      line,
      problem: `its quotes are wrong (${error.message.split(':')[0]}), so the rest of the file cannot be read.`,
    });
  }
}
