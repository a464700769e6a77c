import type { FuzzyDateIssue, FuzzyDateResult } from '@fuzzy-date/core';
import { CAUSES } from '../../refusal.js';

/** Signs of other calendars that the locale's words may lack. */
const SIGNS =
  /明治|大正|昭和|平成|令和|民[國国]|[暦历曆]|พ\. ?ศ|هـ|״|R\.O\.C|\b(?:A[HM]|BE|ROC) ?\d|\d ?(?:A[HM]|BE|OS)\b|\ban [IVX]+\b|\bAv \d{4}/;

/** Names the option in the refusal of a text that it would have helped. */
export function hintAtCalendars(text: string, issue: FuzzyDateIssue): FuzzyDateResult {
  const needsHint = SIGNS.test(text) && !issue.message.includes('"calendars"');
  const message = issue.message + CAUSES.calendarHint;
  return { ok: false, issue: needsHint ? { ...issue, message } : issue };
}
