import type { FuzzyDateIssue } from '@fuzzy-date/core';
import { de, en, es, fr, it, ja, ko, nl, pl, pt, ru, zh } from '@fuzzy-date/locales';

const english = {
  texts: en.texts,
  // This page knows which other date is meant.
  messages: {
    ...en.messages,
    before_other: 'The death is before the birth.',
    unsupported: 'This kind of date cannot be read. Enter one date or one unbroken period.',
  },
};

type Language = Pick<typeof de, 'texts' | 'messages'>;

/** The labels and messages of each choice. Arabic and Hindi have month names, but no words yet. */
export const LANGUAGES: Record<string, Language> = {
  en: english,
  'en-US': english,
  'en-GB': english,
  ...{ de, fr, es, it, pt, nl, pl, ru, ja, zh, ko },
  ar: english,
  hi: english,
};

/** Plain English is the last resort, since it asks what 03/04/1980 means where a region would guess. */
export const closestLocale = (wanted: string): string =>
  [wanted, wanted.replace(/-.*/, '')].find((tag) => Object.hasOwn(LANGUAGES, tag)) ?? 'en';

/** The language that a locale's messages are written in. */
export const messageLanguage = (locale: string) => (LANGUAGES[locale] === english ? 'en' : locale);

/** The message for a person, in place of the kit's own for a programmer. */
export const translate = (issue: { code: string; message: string }, locale: string): string =>
  LANGUAGES[locale]?.messages[issue.code as FuzzyDateIssue['code']] ?? issue.message;
