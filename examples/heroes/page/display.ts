import { FuzzyDateFormatter, type FuzzyDateStyle } from '@fuzzy-date/formatter/styles';
import { FuzzyDatePicker } from '@fuzzy-date/picker/define';
import '@fuzzy-date/picker/input';
import { calendars } from '../src/calendars.js';
import { byId } from './dom.js';
import { closestLocale, LANGUAGES, messageLanguage } from '../src/languages.js';

export const formatter = new FuzzyDateFormatter({ nullDisplay: '—' });

/** Wires the language and style lists to the formatter and the form's controls. */
export function setUpDisplay(onChange: () => void): void {
  const language = byId<HTMLSelectElement>('language');
  const style = byId<HTMLSelectElement>('style');
  for (const tag of Object.keys(LANGUAGES))
    language.add(new Option(new Intl.DisplayNames(tag, { type: 'language' }).of(tag), tag));
  language.value = closestLocale(navigator.language);

  language.onchange = style.onchange = () => {
    apply();
    onChange();
  };
  function apply(): void {
    formatter.locale = language.value;
    formatter.fuzzyDateFormat = style.value as FuzzyDateStyle;
    FuzzyDatePicker.setDefaults({ locale: language.value, languages: LANGUAGES, calendars });
    for (const control of document.querySelectorAll('fuzzy-date-picker, fuzzy-date-input'))
      control.setAttribute('lang', messageLanguage(language.value));
  }
  apply();
}
