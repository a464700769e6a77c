import { FuzzyDatePicker } from './fuzzy-date-picker.js';

// A server has no registry, and a page may load the picker twice.
if (globalThis.customElements && !customElements.get('fuzzy-date-picker')) {
  customElements.define('fuzzy-date-picker', FuzzyDatePicker);
}

export { FuzzyDatePicker };
