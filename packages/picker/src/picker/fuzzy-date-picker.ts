import type { FuzzyDate } from '@fuzzy-date/core';
import { DateControl } from '../form/date-control.js';
import { attributesOf, defineReflected, PICKER_ONLY, SHARED } from '../form/reflect.js';
import { resolveSettings } from '../form/resolve-settings.js';
import type { MonthFormat, PickerSettings, Resolved } from '../form/settings.js';
import { PickerView } from './view.js';

/**
 * A form control for a date that may be only partly known.
 *
 * @tagname fuzzy-date-picker
 * @attr {string} name
 * @attr {string} value - The initial value, as a canonical string.
 * @attr {boolean} required
 * @attr {boolean} disabled
 * @attr {boolean} readonly
 * @attr {number} min-year - 1 by default.
 * @attr {number} max-year - This year by default.
 * @attr {string} control-class - Classes for the inputs and lists.
 * @attr {'LLLL' | 'LLL' | 'LL'} month-format
 * @attr {string} today - The label of the Today button, or "off".
 * @attr {string} locale - The nearest lang by default.
 * @attr {boolean} allow-circa
 * @attr {boolean} allow-uncertain
 * @attr {boolean} allow-range
 * @attr {boolean} allow-bce
 * @attr {boolean} value-as-typed - Makes `value` the text as typed, and not '', while that is no date.
 * @fires {Event} input - On every edit.
 * @fires {Event} change - When an edit is finished.
 * @slot today - Markup for the Today button.
 * @csspart caption
 * @csspart button
 * @csspart today
 * @csspart calendar-button
 * @csspart flag
 * @csspart calendar
 * @csspart day
 * @cssprop --fuzzy-date-accent
 * @cssprop --fuzzy-date-on-accent
 * @cssprop --fuzzy-date-border
 * @cssprop --fuzzy-date-error
 * @cssprop --fuzzy-date-background
 * @cssprop --fuzzy-date-calendar-background
 * @cssprop --fuzzy-date-calendar-color
 * @cssprop --fuzzy-date-radius
 * @cssprop --fuzzy-date-gap
 */
export class FuzzyDatePicker extends DateControl {
  static readonly observedAttributes = attributesOf([...SHARED, ...PICKER_ONLY]);

  declare monthFormat: MonthFormat | undefined;
  declare today: string | boolean | null | undefined;
  declare allowCirca: boolean;
  declare allowUncertain: boolean;
  declare allowRange: boolean;
  declare allowBce: boolean;
  declare valueAsTyped: boolean;

  constructor() {
    super(PickerView);
    this.internals.role = 'group';
  }

  protected override get keepsTypedText(): boolean {
    return this.valueAsTyped;
  }

  protected override resolve(defaults: PickerSettings, given: FuzzyDate | null): Resolved {
    return resolveSettings(this, defaults, given);
  }

  static {
    defineReflected(this.prototype, PICKER_ONLY);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fuzzy-date-picker': FuzzyDatePicker;
  }
}
