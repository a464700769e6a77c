import { FuzzyDateFormatter, type FuzzyDateStyle } from '@fuzzy-date/formatter/styles';
import { FuzzyDatePicker } from '@fuzzy-date/picker/define';
import '@fuzzy-date/picker/input';
import { byId } from './dom.js';
import { LANGUAGES, messageLanguage } from './languages.js';

const LOCALES = Object.keys(LANGUAGES);

export const formatter = new FuzzyDateFormatter({ nullDisplay: '—' });

/** Wires the language and style lists to the formatter and the form's controls. */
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
    FuzzyDatePicker.setDefaults({ locale: language.value, languages: LANGUAGES });
    for (const control of document.querySelectorAll('fuzzy-date-picker, fuzzy-date-input'))
      control.setAttribute('lang', messageLanguage(language.value));
  }
  apply();
}
