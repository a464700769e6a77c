import type { FuzzyDate } from '@fuzzy-date/core';
import { fromDayKey, toDayKey } from '@fuzzy-date/core/adapter';
import { CAUSES } from '../../refusal.js';
import type { Window } from '../../window.js';
import type { Attempt, Term } from '../grammar/term.js';
import { spanOfPart } from '../lexicon/parts.js';
import { intersect, isOpen } from './narrow.js';

/** Fewer years have no quarters. */
const FEWEST_YEARS = 4;

/** The days of a named period. Its parts take the same share of its years as those of a century do. */
export function periodWindow({ tokens }: Attempt, term: Term, period: FuzzyDate): Window {
  if (term.margin || term.weekday || term.month !== undefined || term.day !== undefined)
    tokens.refuseFormat();
  const whole = { earliestKey: period.earliestKey, latestKey: period.latestKey };
  const { part } = term;
  if (!part) return whole;
  const first = fromDayKey(whole.earliestKey).year;
  const years = fromDayKey(whole.latestKey).year - first + 1;
  const shares = part.division !== 'decade' && spanOfPart(part, 'century');
  if (!shares || isOpen(whole) || years < FEWEST_YEARS)
    return tokens.refuseUnsupported(CAUSES.part);
  const yearAt = (hundredths: number) => first + Math.round((hundredths * years) / 100);
  return intersect(whole, {
    earliestKey: toDayKey(yearAt(shares[0]), 1, 1),
    latestKey: toDayKey(yearAt(shares[1] + 1) - 1, 12, 31),
  });
}
