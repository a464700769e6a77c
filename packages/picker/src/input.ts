import { define } from './form/dom.js';
import { FuzzyDateInputElement } from './text/fuzzy-date-input.js';

define('fuzzy-date-input', FuzzyDateInputElement);

export { FuzzyDateInputElement };
