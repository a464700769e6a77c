import {
  type DayKey,
  type FieldOverride,
  fromDayKey,
  toDayKey,
  toEpochDay,
  weekdayOf,
} from '@fuzzy-date/core/adapter';
import { yearOfEra } from '../writer.js';
import { Names } from './names.js';
import { ORDINAL_SUFFIX, type PatternPart } from './read-pattern.js';

/** Holds nothing of a locale, so one serves them all. */
export type CompiledPattern = (
  key: DayKey,
  names: Names,
  withEra: boolean,
  fields?: FieldOverride,
) => string;
type WriteField = (key: DayKey, names: Names) => string;

const yearOf = (key: DayKey) => fromDayKey(key).year;
const monthOf = (key: DayKey) => fromDayKey(key).month;
const dayOf = (key: DayKey) => fromDayKey(key).day;
const dayOfYear = (key: DayKey) => toEpochDay(key) - toEpochDay(toDayKey(yearOf(key), 1, 1)) + 1;

function writeSuffix(key: DayKey): string {
  const day = dayOf(key);
  return (Math.floor(day / 10) !== 1 && ['th', 'st', 'nd', 'rd'][day % 10]) || 'th';
}

function compileField(letters: string, hasDay: boolean): WriteField {
  if (letters === ORDINAL_SUFFIX) return writeSuffix;
  const [letter] = letters;
  const { length } = letters;
  // Up to three letters are the short name, four the long and five the narrow.
  const width = Math.max(length - 3, 0);
  switch (letter) {
    case 'G': {
      const eras = Names.list('eras', width);
      return (key, names) => eras(names)[yearOf(key) > 0 ? 1 : 0]!;
    }
    case 'y':
      if (length === 2) return (key, names) => names.numerals(yearOfEra(yearOf(key)) % 100, 2);
      return (key, names) => names.numerals(yearOfEra(yearOf(key)), length);
    case 'u':
      return (key, names) => names.numerals(yearOf(key), length);
    case 'Q':
      return (key, names) => names.numerals(Math.ceil(monthOf(key) / 3), length);
    case 'M':
    case 'L': {
      if (length < 3) return (key, names) => names.numerals(monthOf(key), length);
      const months = Names.list(hasDay && letter === 'M' ? 'months' : 'monthsAlone', width);
      return (key, names) => months(names)[monthOf(key) - 1]!;
    }
    case 'd':
      return (key, names) => names.numerals(dayOf(key), length);
    case 'D':
      return (key, names) => names.numerals(dayOfYear(key), length);
    default: {
      const weekdays = Names.list(letter === 'c' ? 'weekdaysAlone' : 'weekdays', width);
      return (key, names) => weekdays(names)[weekdayOf(key) - 1]!;
    }
  }
}

export function compilePattern(parts: PatternPart[]): CompiledPattern {
  const has = (field: RegExp) =>
    parts.some((part) => typeof part !== 'string' && field.test(part.letters));
  const hasDay = has(/^d/);
  const steps = parts.map((part) =>
    typeof part === 'string' ? part : { ...part, write: compileField(part.letters, hasDay) },
  );
  // `y` counts within the era, so without one 44 BC would read as AD 44. "0079" is clear as it is.
  const hidesBce = !has(/^G/) && has(/^y/);
  const hidesCe = !has(/^G/) && has(/^y{1,3}$/);
  const writeEra = compileField('G', false);
  return (key, names, withEra, fields) => {
    let text = '';
    for (const step of steps)
      text += typeof step === 'string' ? step : (fields?.(step.letters) ?? step.write(key, names));
    const lacksEra = withEra && (yearOf(key) < 1 ? hidesBce : hidesCe);
    return lacksEra ? `${text} ${writeEra(key, names)}` : text;
  };
}
