export { FuzzyDatePicker } from './fuzzy-date-picker.js';
export type { MonthFormat, PickerTexts, PickerSettings } from './settings.js';
