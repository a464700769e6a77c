import { type CalendarDay, type DayKey, fromDayKey, invalidOption } from '@fuzzy-date/core/adapter';

interface Letter {
  field: keyof CalendarDay;
  pattern: string;
  write(value: number): string;
  read(text: string): number;
}

const pad = (value: number | undefined, length: number) => String(value).padStart(length, '0');

function digits(field: keyof CalendarDay, pattern: string, length: number): Letter {
  return { field, pattern, write: (value) => pad(value, length), read: Number };
}

function monthName(month: 'short' | 'long'): Letter {
  const list = Array.from({ length: 12 }, (_, at) =>
    new Date(Date.UTC(2000, at)).toLocaleString('en-US', { month, timeZone: 'UTC' }),
  );
  return {
    field: 'month',
    pattern: list.join('|'),
    write: (value) => list[value - 1] ?? '',
    read: (text) => list.indexOf(text) + 1,
  };
}

const LETTERS: Record<string, (() => Letter) | undefined> = {
  Y: () => digits('year', '\\d{4}', 4),
  m: () => digits('month', '\\d\\d', 2),
  n: () => digits('month', '\\d\\d?', 1),
  M: () => monthName('short'),
  F: () => monthName('long'),
  d: () => digits('day', '\\d\\d', 2),
  j: () => digits('day', '\\d\\d?', 1),
};

/** Writes and reads days in a format of PHP's `date()`. */
export function phpFormat(format: string) {
  const refuse = (): never => {
    const expected =
      'one letter each for the year (Y), the month (m, n, M, F) and the day (d, j), with a separator after n and j';
    throw invalidOption(`format "${format}"`, expected);
  };
  const chunks = format.match(/\\[^]|[^]/g) ?? [];
  const parts = chunks.map((chunk) =>
    /^[a-z]/i.test(chunk) ? (LETTERS[chunk] ?? refuse)() : chunk.slice(-1),
  );
  const letters = parts.filter((part) => typeof part !== 'string');
  const fields = letters.map(({ field }) => field);
  if (fields.length !== 3 || new Set(fields).size !== 3 || /[nj][Ymndj]/.test(format)) refuse();

  const source = parts.map((part) =>
    typeof part === 'string' ? part.replace(/\W/, '\\$&') : `(${part.pattern})`,
  );
  const pattern = new RegExp(`^${source.join('')}$`);
  return {
    sorts: chunks.filter((chunk) => chunk in LETTERS).join('') === 'Ymd',
    write: (key: DayKey) => {
      const day = fromDayKey(key);
      return parts
        .map((part) => (typeof part === 'string' ? part : part.write(day[part.field])))
        .join('');
    },
    toIso: (text: string) => {
      const match = pattern.exec(text);
      if (!match) return;
      const day = Object.fromEntries(
        letters.map((letter, at) => [letter.field, letter.read(match[at + 1] ?? '')]),
      );
      return `${pad(day.year, 4)}-${pad(day.month, 2)}-${pad(day.day, 2)}`;
    },
  };
}
