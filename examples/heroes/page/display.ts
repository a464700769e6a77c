import { FuzzyDateFormatter, type FuzzyDateStyle } from '@fuzzy-date/formatter/styles';
import { FuzzyDatePicker } from '@fuzzy-date/picker/define';
import { byId } from './dom.js';

const LOCALES = [
  'en-US',
  'en-GB',
  'de',
  'fr',
  'es',
  'it',
  'pt',
  'nl',
  'pl',
  'ru',
  'ja',
  'zh',
  'ko',
  'ar',
  'hi',
];

export const formatter = new FuzzyDateFormatter({ nullDisplay: '—' });

/** Wires the language and style lists to the formatter and the pickers. */
export function setUpDisplay(onChange: () => void): void {
  const language = byId<HTMLSelectElement>('language');
  const style = byId<HTMLSelectElement>('style');
  for (const tag of LOCALES)
    language.add(new Option(new Intl.DisplayNames(tag, { type: 'language' }).of(tag), tag));
  language.value = LOCALES.find((tag) => navigator.language.startsWith(tag)) ?? 'en-US';

  language.onchange = style.onchange = () => {
    apply();
    onChange();
  };
  function apply(): void {
    formatter.locale = language.value;
    formatter.fuzzyDateFormat = style.value as FuzzyDateStyle;
    FuzzyDatePicker.setDefaults({ locale: language.value });
  }
  apply();
}
