export { FuzzyDatePicker } from './fuzzy-date-picker.js';
export type { MonthFormat, PickerLabels, PickerSettings } from './settings.js';
