import { FuzzyDate } from '@fuzzy-date/core';
import * as locales from '@fuzzy-date/locales';
import { parseText } from '@fuzzy-date/parser';
import { describe, expect, it } from 'vitest';
import { MESSAGES } from '../packages/core/src/messages.js';

const { en, zh, PARSER_WORDS } = locales;

const traditional = { messages: zh.traditionalMessages, texts: zh.traditionalTexts };

describe.each([...Object.keys(PARSER_WORDS), 'zh-TW'])('%s', (locale) => {
  const { messages, texts } = locales[locale] ?? traditional;

  it('has its own message for every error code', () => {
    expect(Object.keys(messages).sort()).toEqual(Object.keys(MESSAGES).sort());
    const english = Object.keys(messages).filter((code) => messages[code] === en.messages[code]);
    expect(english).toEqual(locale === 'en' ? Object.keys(messages) : []);
  });

  it('names the limit that was passed, unless the caller has its own message', () => {
    const messageOf = (input, own = {}) =>
      FuzzyDate.safeFrom(input, { min: 1700, max: '1899-06', messages: { ...messages, ...own } })
        .issue.message;
    expect([messageOf(1600), messageOf(1950)]).toEqual([
      expect.stringContaining('1700'),
      expect.stringContaining('1899-06'),
    ]);
    expect(messageOf(1600, { too_early: 'Mine.' })).toBe('Mine.');
    expect(Object.values(messages).filter((message) => message.includes('{'))).toEqual([]);
  });

  it('has a place for the year in its limits', () => {
    const templates = Object.keys(texts).filter((key) => texts[key].includes('{0}'));
    expect(templates).toEqual(['yearTooEarly', 'yearTooLate']);
  });

  it('gives examples that the parser reads', () => {
    const examples = /(3\.? \D+1980|1980\D ?4\D ?3\D)[,、] ?(\D*1750(?:年頃|年|년경)?)/u;
    const [, day, circa] = examples.exec(messages.invalid_format);
    expect([day, circa].map((text) => String(parseText(text, { locale })))).toEqual([
      '1980-04-03',
      '1750~',
    ]);
  });
});
