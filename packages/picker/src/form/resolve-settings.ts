import type { FuzzyDate } from '@fuzzy-date/core';
import { endPrecision, fromDayKey, OPEN_END, OPEN_START } from '@fuzzy-date/core/adapter';

import { ENGLISH_TEXTS } from '@fuzzy-date/locales';
import { localeOf } from './locale.js';
import type { PickerSettings, Resolved } from './settings.js';

/**
 * A picker's own settings over the defaults of all.
 * @param given The value that the page gave. It turns on the controls that it needs and stretches
 * the built-in limits, so that opening and saving a record changes nothing.
 */
export function resolveSettings(
  picker: HTMLElement & PickerSettings & { readOnly: boolean },
  defaults: PickerSettings,
  given: FuzzyDate | null,
): Resolved {
  const keys = given ? [given.earliestKey, given.latestKey] : [];
  const years = keys
    .filter((key) => key !== OPEN_START && key !== OPEN_END)
    .map((key) => fromDayKey(key).year);
  const minYear = picker.minYear ?? defaults.minYear;
  const allowBce =
    Boolean(picker.allowBce || defaults.allowBce) || Math.min(minYear ?? 1, ...years) < 1;
  const today = picker.today === undefined ? defaults.today : picker.today;
  const hasToday = today !== 'off' && today !== false && today !== null;
  const locale = localeOf(picker, picker.locale ?? defaults.locale);
  const language = defaults.languages?.[locale] ?? defaults.languages?.[locale.replace(/-.*/, '')];
  return {
    minYear: minYear ?? (allowBce ? -9999 : 1),
    maxYear: picker.maxYear ?? defaults.maxYear ?? Math.max(new Date().getFullYear(), ...years),
    controlClass: picker.controlClass ?? defaults.controlClass ?? '',
    monthFormat: picker.monthFormat ?? defaults.monthFormat ?? 'LLLL',
    locale,
    allowCirca: Boolean(picker.allowCirca || defaults.allowCirca || given?.approximate),
    allowUncertain: Boolean(picker.allowUncertain || defaults.allowUncertain || given?.uncertain),
    allowRange:
      Boolean(picker.allowRange || defaults.allowRange) ||
      (!!given && given.precision !== endPrecision(given)),
    allowBce,
    hasToday,
    texts: {
      ...ENGLISH_TEXTS,
      ...language?.texts,
      ...defaults.texts,
      ...picker.texts,
      ...(today && today !== true && { today }),
    },
    messages: { ...language?.messages, ...defaults.messages, ...picker.messages },
    // Also true inside a disabled fieldset.
    disabled: picker.matches(':disabled'),
    readOnly: picker.readOnly,
  };
}
