import type { FuzzyDate, FuzzyDateResult } from '@fuzzy-date/core';
import { createIssue } from '@fuzzy-date/core/adapter';
import { Refusal } from './refusal.js';

/** The ways in which a text can be unclear. */
export type Question =
  | 'order' // 03/04/1980
  | 'century' // 12 Mar 76
  | 'monthOrRange' // 2001/03
  | 'thousands' // 1.850
  | 'hundreds' // 1900s
  | 'dashedDecade' // 187-
  | 'decadeOrYear' // años 1920-1930
  | 'letterC' // c5 AD
  | 'shortYear' // 150–20 BC
  | 'sharedEra' // from 753 BC to 476
  | 'eraOrLimit' // 500 av.
  | 'limitScope' // 1854-1860 (avant)
  | 'partSide' // 5th century, mid-6th century
  | 'loneOrdinal' // second or third quarter of the 3rd century
  | 'pointer' // used to 1850
  | 'winter' // winter 1994
  | 'or' // 1826 or 1834
  | 'sharedCalendar' // AH 100–800
  | 'leapMonth' // Adar 5784
  | 'twoDatings' // 9 thermidor an II (28 juillet 1794)
  | 'twoStyles' // 10/21 February 1751
  | 'dualYear' // 15 January 1743-44
  | 'period' // a name that two tables have
  | 'copy'; // 1978 cast after 1919 original

const WAYS_OUT: Partial<Record<Question, string>> = {
  order: ', or set the option "order" or a locale with a region',
  century: ', or set the option "century"',
};

/** Settles a question for one attempt at reading. */
export type Choose = <Answer>(question: Question, answers: readonly Answer[]) => Answer;

/**
 * Runs `read` with every combination of answers to the questions that it asks. One distinct value is
 * the result; several make the text ambiguous.
 */
export function readEveryWay(source: string, read: (choose: Choose) => FuzzyDate): FuzzyDateResult {
  // An odometer: each question asked so far, with the answer now being tried.
  const asked: { question: Question; answer: number; count: number }[] = [];
  const questions: Question[] = [];
  const choose: Choose = (question, answers) => {
    let entry = asked.find((earlier) => earlier.question === question);
    if (!entry) asked.push((entry = { question, answer: 0, count: answers.length }));
    if (!questions.includes(question)) questions.push(question);
    return answers[entry.answer % answers.length] as (typeof answers)[number];
  };

  const sound: FuzzyDate[] = [];
  /** From readings in which the text's two datings disagree. They count only where there is no other. */
  const disputed: FuzzyDate[] = [];
  let refusal: Refusal | undefined;
  for (let isFirst = true; isFirst || asked.length; isFirst = false) {
    try {
      const value = read(choose);
      const found = asked.some(({ question }) => question === 'twoDatings') ? disputed : sound;
      if (!found.some((other) => other.equals(value))) found.push(value);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refusal ??= error;
    }
    for (let last = asked.at(-1); last && ++last.answer === last.count; last = asked.at(-1))
      asked.pop();
  }

  const values = sound.length ? sound : disputed;
  const [value] = values;
  if (!value) return { ok: false, issue: (refusal as Refusal).issue };
  // The centuries tried are only examples, so one that fits proves nothing.
  if (sound.length === 1 && !questions.includes('century')) return { ok: true, value };
  const candidates = values.map(String);
  const waysOut = sound.length
    ? questions.map((question) => WAYS_OUT[question] ?? '').join('')
    : ', since its two dates disagree';
  const issue = createIssue('ambiguous', source, candidates.join(' or ') + waysOut);
  return { ok: false, issue: { ...issue, candidates } };
}
