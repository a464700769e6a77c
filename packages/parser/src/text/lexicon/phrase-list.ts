import type { PhraseList } from '@fuzzy-date/locales';

function expand(phrase: string): string[] {
  const open = phrase.indexOf('(');
  if (open < 0) return [phrase];
  const close = phrase.indexOf(')', open);
  const endings = expand(phrase.slice(close + 1));
  return phrase
    .slice(open + 1, close)
    .split('|')
    .flatMap((choice) => endings.map((ending) => phrase.slice(0, open) + choice + ending));
}

/** Every phrase that a list of `@fuzzy-date/locales` stands for. */
export function phrasesOf(list: PhraseList = ''): string[] {
  return list ? list.split(',').flatMap((phrase) => expand(phrase.trim())) : [];
}
