import type { FuzzyDateIssue } from '@fuzzy-date/core';
import { safeParseText } from '@fuzzy-date/parser';
import { calendars } from '../src/calendars.js';
import { formatter } from './display.js';
import { element } from './dom.js';
import { enter } from './examples.js';
import { LANGUAGES, messageLanguage, translate } from '../src/languages.js';

export const readDate = (text: string) =>
  safeParseText(text, { locale: formatter.locale, calendars });

/** Why the text in a box was not read. Where it has several readings, each is a button. */
export function explain(issue: FuzzyDateIssue, box: HTMLInputElement): HTMLElement {
  const { locale } = formatter;
  const choices = (issue.candidates ?? []).map((candidate) => {
    const words = formatter.asFuzzyDate(candidate, 'long');
    function onclick(): void {
      const result = readDate(words);
      enter(box, result.ok && result.value.equals(candidate) ? words : candidate);
      box.focus();
    }
    return element('button', { type: 'button', lang: locale, onclick }, words);
  });
  const message =
    (choices.length && LANGUAGES[locale]?.texts.whichDate) || translate(issue, locale);
  return element(
    'span',
    { className: 'choices' },
    element('span', { className: 'error', lang: messageLanguage(locale) }, message),
    ...choices,
  );
}
