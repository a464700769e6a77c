export type { Language, MonthFormat, PickerSettings, PickerTexts } from './form/settings.js';
export { FuzzyDatePicker } from './picker/fuzzy-date-picker.js';
