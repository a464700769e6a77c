import type { PhraseList } from '@fuzzy-date/locales';

function expand(phrase: string, phrases: string[]): void {
  const open = phrase.indexOf('(');
  if (open < 0) return void phrases.push(phrase);
  const close = phrase.indexOf(')', open);
  for (const choice of phrase.slice(open + 1, close).split('|'))
    expand(phrase.slice(0, open) + choice + phrase.slice(close + 1), phrases);
}

/** Every phrase that a list of `@fuzzy-date/locales` stands for. */
export function phrasesOf(list: PhraseList = ''): string[] {
  const phrases: string[] = [];
  if (list) for (const phrase of list.split(',')) expand(phrase.trim(), phrases);
  return phrases;
}
