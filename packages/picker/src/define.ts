import { define } from './form/dom.js';
import { FuzzyDatePicker } from './picker/fuzzy-date-picker.js';

define('fuzzy-date-picker', FuzzyDatePicker);

export { FuzzyDatePicker };
