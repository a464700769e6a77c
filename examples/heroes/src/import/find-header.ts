import { parse } from 'csv-parse/sync';
import { UsageError } from '../usage.js';

export const COLUMNS = ['name', 'born', 'died'] as const;
const DELIMITERS = [',', ';', '\t', '|'];
const MOST_TITLE_LINES = 100;
const LONGEST_START = 4 * 1024 * 1024;

// Trimming would take a tab for padding, and lose empty fields.
export const dialect = (delimiter: string) => ({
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

async function readStart(pieces: AsyncIterator<string>): Promise<string> {
  let text = '';
  for (let lines = 0; lines < MOST_TITLE_LINES && text.length < LONGEST_START;) {
    const piece = await pieces.next();
    if (piece.done) break;
    text += piece.value;
    lines += piece.value.split('\n').length - 1;
  }
  return text;
}

/**
 * The header is the first line with all three names, whatever stands above it.
 * `rest` is what was taken from `pieces` beyond it.
 */
export async function findHeader(pieces: AsyncIterator<string>) {
  const text = await readStart(pieces);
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
      return { names, delimiter, line: at + 1, rest: text.slice(offset) };
    }
  }
  throw new UsageError(
    `No header with the columns name, born and died was found. The file starts with: ${JSON.stringify(text.slice(0, 80))}`,
  );
}
