import { type DayKey, fromDayKey } from '@fuzzy-date/core/adapter';
import type { Numerals } from '../numerals.js';
import { yearOfEra } from '../writer.js';
import { samplesLike, shapeOf, type Span } from './shape.js';

/** Writes two days of one year, in order. A single day is given as both. */
export type WriteSpan = (first: DayKey, last: DayKey) => string;

const YEAR = 0;
const FIRST_DAY = 1;
const LAST_DAY = 2;

/** Of the year, the first day and the last: a range may pad one end only. */
// prettier-ignore
const WIDTHS = [[1, 1, 1], [1, 2, 2], [1, 1, 2], [1, 2, 1]] as const;

function numberIn(field: number, first: DayKey, last: DayKey): number {
  const { year, day } = fromDayKey(field === LAST_DAY ? last : first);
  return field === YEAR ? yearOfEra(year) : day;
}

/** Cuts the numbers out of Intl's text. It searches the text, since formatToParts can abort. */
function cut(text: string, probe: Span, numerals: Numerals, widths: readonly number[]): WriteSpan {
  const numbers = [YEAR, FIRST_DAY, LAST_DAY].map((field) =>
    numerals(numberIn(field, ...probe), 1),
  );
  const [start = '', ...pieces] = text.split(new RegExp(`(${numbers.join('|')})`));
  const slots: { field: number; width: number; after: string }[] = [];
  for (let at = 0; at < pieces.length; at += 2) {
    const field = numbers.indexOf(pieces[at]!);
    slots.push({ field, width: widths[field]!, after: pieces[at + 1]! });
  }
  return (first, last) => {
    let text = start;
    for (const { field, width, after } of slots) {
      text += numerals(numberIn(field, first, last), width) + after;
    }
    return text;
  };
}

/** A template that gives Intl's text for every sample, if there is one. */
function learn(intl: WriteSpan, samples: Span[], numerals: Numerals): WriteSpan | undefined {
  const texts = samples.map((span) => intl(...span));
  for (const widths of WIDTHS) {
    const template = cut(texts[0]!, samples[0]!, numerals, widths);
    if (samples.every((span, at) => template(...span) === texts[at])) return template;
  }
  return undefined;
}

/**
 * Gives the texts of `intl` from a template for each shape, which is made and tested when the shape
 * is first met. A shape that no template fits stays with `intl`.
 */
export function withTemplates(
  intl: WriteSpan,
  numerals: Numerals,
  showsWeekday = false,
): WriteSpan {
  const byShape: WriteSpan[] = [];
  return (first, last) => {
    const write = (byShape[shapeOf(first, last, showsWeekday)] ??=
      learn(intl, samplesLike([first, last], showsWeekday), numerals) ?? intl);
    return write(first, last);
  };
}
