import { fold } from './fold.js';
import type { Role } from './meaning.js';
import type { Phrases } from './phrases.js';

type Fields = Intl.DateTimeFormatOptions;
type Parts = Intl.DateTimeFormatPart[];

const WIDTHS = ['long', 'short'] as const;
const FORTY_FOUR_BC = Date.UTC(-43, 2, 15);

/** In the first week of 1889, however a region counts weeks. */
const LAST_DAY_OF_1888 = Date.UTC(1888, 11, 31);

/** Undefined where CLDR's pattern has the week's year by mistake: formatToParts aborts the process on it. */
export function dateFormat(locale: string, fields: Fields): Intl.DateTimeFormat | undefined {
  const fixed = { calendar: 'gregory', numberingSystem: 'latn', timeZone: 'UTC' };
  const format = new Intl.DateTimeFormat(locale, { ...fields, ...fixed });
  return format.format(LAST_DAY_OF_1888).includes('89') ? undefined : format;
}

const hasLetter = (text: string) => /\p{L}/u.test(text);
const literal = (part?: Intl.DateTimeFormatPart) => (part?.type === 'literal' ? part.value : '');

/** A month can change its form with each of the fields around it. */
function everyDateFormat(locale: string): Intl.DateTimeFormat[] {
  const withMonth = WIDTHS.flatMap((month): Fields[] => [
    { month },
    { month, year: 'numeric' },
    { month, year: 'numeric', era: 'short' },
    { month, year: 'numeric', day: 'numeric' },
    { month, year: 'numeric', day: 'numeric', era: 'short' },
    { month, year: 'numeric', day: 'numeric', weekday: month },
  ]);
  const others: Fields[] = [
    { year: 'numeric' },
    { year: 'numeric', era: 'short' },
    { year: 'numeric', era: 'long' },
    { dateStyle: 'medium' },
    { dateStyle: 'long' },
    { dateStyle: 'full' },
  ];
  return [...withMonth, ...others].flatMap((fields) => dateFormat(locale, fields) ?? []);
}

/** The month's name, also with what is written onto it: "d’abril", "apirilaren". */
function monthNames(parts: Parts): string[] {
  const at = parts.findIndex((part) => part.type === 'month');
  const name = parts[at]?.value;
  if (!name) return [];
  const prefix = /[\p{L}\p{M}'’]*$/u.exec(literal(parts[at - 1]))?.[0] ?? '';
  const suffix = /^[\p{L}\p{M}]*/u.exec(literal(parts[at + 1]))?.[0] ?? '';
  return [name, name + suffix, prefix + name + suffix].filter(hasLetter);
}

function literalRoles(parts: Parts): [string, Role][] {
  return parts.flatMap((part, at) => {
    const previous = parts[at - 1]?.type;
    const endsDay = previous === 'day' && at === parts.length - 1;
    const role = previous === 'year' ? 'yearMark' : endsDay ? 'dayMark' : 'filler';
    const words = literal(part)
      .split(/[\s,]+/)
      .filter(hasLetter);
    return words.map((word): [string, Role] => [word, role]);
  });
}

/**
 * Adds the locale's months, weekdays, eras and the small words of its date patterns.
 * @param hasMarks The language names a month by number and mark, which the grammar reads itself.
 */
export function addIntlWords(phrases: Phrases, locale: string, hasMarks: boolean): void {
  const seen = new Set<string>();
  const addRole = (phrase: string, role: Role) => {
    if (!seen.has(role + phrase)) phrases.add(phrase, (meaning) => meaning.addRole(role));
    seen.add(role + phrase);
  };
  const months = new Map<string, number>();

  for (const format of everyDateFormat(locale)) {
    for (let month = 1; month <= 12; month++) {
      const date = new Date(Date.UTC(1980, month - 1, 15));
      const parts = format.formatToParts(date);
      for (const name of monthNames(parts)) {
        // A name that two months share stands for neither.
        const { text } = fold(name);
        months.set(text, (months.get(text) ?? month) === month ? month : 0);
      }
      if (!hasMarks) for (const [word, role] of literalRoles(parts)) addRole(word, role);
      for (const { type, value } of parts) {
        if (type === 'era') addRole(value, 'ce');
        // The fifteenths of a year fall on all seven weekdays.
        if (type === 'weekday')
          phrases.add(value, (meaning) => (meaning.weekday = date.getUTCDay() || 7));
      }
    }
    const era = format.formatToParts(FORTY_FOUR_BC).find((part) => part.type === 'era');
    if (era) addRole(era.value, 'bce');
  }
  for (const [name, month] of months) {
    if (!hasMarks || !/\d/.test(name)) phrases.add(name, (meaning) => (meaning.month = month));
  }
}
