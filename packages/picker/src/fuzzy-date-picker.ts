import type { FuzzyDate, FuzzyDateInput, FuzzyDateMessages } from '@fuzzy-date/core';
import { createIssue, safeFromNullable, translateIssue } from '@fuzzy-date/core/adapter';
import { type Problem, readDraft, type Reading, toDraft } from './draft.js';
import { FormControl } from './form-control.js';
import { adoptEarlyProperties, defineReflected, REFLECTED } from './reflect.js';
import { resolveSettings } from './resolve-settings.js';
import type { MonthFormat, PickerTexts, PickerSettings } from './settings.js';
import { type EditType, View } from './view.js';

let defaults: PickerSettings = {};
const connected = new Set<FuzzyDatePicker>();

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
export class FuzzyDatePicker extends FormControl {
  static readonly observedAttributes = ['lang', ...REFLECTED.map(([, attribute]) => attribute)];

  /** Adds to the defaults of all pickers, present and future. A picker's own values come first. */
  static setDefaults(settings: PickerSettings): void {
    defaults = { ...defaults, ...settings };
    for (const picker of connected) picker.#update();
  }

  declare name: string;
  declare defaultValue: string;
  declare required: boolean;
  declare disabled: boolean;
  declare readOnly: boolean;
  declare minYear: number | undefined;
  declare maxYear: number | undefined;
  declare controlClass: string | undefined;
  declare monthFormat: MonthFormat | undefined;
  declare today: string | boolean | null | undefined;
  declare locale: string | undefined;
  declare allowCirca: boolean;
  declare allowUncertain: boolean;
  declare allowRange: boolean;
  declare allowBce: boolean;

  readonly #view = new View(this, (type) => this.#onEdit(type));
  #texts: Partial<PickerTexts> | undefined;
  #messages: FuzzyDateMessages | undefined;
  #given: FuzzyDate | null = null;
  /** A value from the page that is no date. It is kept and reported until the user edits. */
  #unreadable: Reading | undefined;
  #reading: Reading = { value: null, text: '' };
  #customMessage = '';
  /** As on an input: after an edit or an assignment, the `value` attribute is only for reset. */
  #isDirty = false;
  /** A blank required field is not shown as wrong before the user has met it. */
  #isTouched = false;
  /** From an edit until the focus has left. After that, a '' from the page means "clear". */
  #awaitsEcho = false;

  constructor() {
    super();
    this.internals.role = 'group';
    this.addEventListener('invalid', () => {
      this.#isTouched = true;
      this.#update();
    });
    this.addEventListener('focusout', () =>
      setTimeout(() => (this.#awaitsEcho &&= this.matches(':focus-within'))),
    );
    // A <label> clicks the element itself.
    this.addEventListener('click', (event) => event.composedPath()[0] === this && this.focus());
    this.addEventListener('keydown', (event) => {
      if (event.key === 'Enter' && !event.isComposing && event.target instanceof HTMLInputElement)
        this.submitImplicitly();
    });
  }

  /** The canonical string; '' while the controls are blank or hold no date. */
  get value(): string {
    return this.#reading.value?.toString() ?? '';
  }

  set value(input: FuzzyDateInput | null | undefined) {
    this.#isDirty = true;
    const result = safeFromNullable(input);
    const isSame = result.ok && (result.value?.toString() ?? '') === this.value;
    // A framework hands back what it just read; that must not wipe a half-typed date.
    const isEcho = isSame && (this.value !== '' || this.#awaitsEcho);
    if (!isEcho) this.#load(input);
  }

  get valueAsFuzzyDate(): FuzzyDate | null {
    return this.#reading.value;
  }

  /** Translations of the picker's texts. */
  get texts(): Partial<PickerTexts> | undefined {
    return this.#texts;
  }

  set texts(texts: Partial<PickerTexts> | undefined) {
    this.#texts = texts;
    this.#update();
  }

  /** Translations of core's messages, by code. */
  get messages(): FuzzyDateMessages | undefined {
    return this.#messages;
  }

  set messages(messages: FuzzyDateMessages | undefined) {
    this.#messages = messages;
    this.#update();
  }

  /** Shows the page's own error, such as a server's, until it is set to ''. */
  setCustomValidity(message: string): void {
    this.#customMessage = message;
    this.#update();
  }

  override focus(options?: FocusOptions): void {
    this.#view.controlOf().focus(options);
  }

  connectedCallback(): void {
    connected.add(this);
    this.#view.attach();
    adoptEarlyProperties(this, ['texts', 'messages', 'value']);
    this.#update();
  }

  disconnectedCallback(): void {
    connected.delete(this);
  }

  attributeChangedCallback(name: string, _old: string | null, value: string | null): void {
    if (name === 'value' && !this.#isDirty) this.#load(value);
    else this.#update();
  }

  formResetCallback(): void {
    this.#isDirty = this.#isTouched = false;
    this.#load(this.defaultValue);
  }

  formDisabledCallback(): void {
    this.#update();
  }

  formStateRestoreCallback(state: string): void {
    this.value = state;
  }

  #load(input: FuzzyDateInput | null | undefined): void {
    const result = safeFromNullable(input, {
      messages: { ...defaults.messages, ...this.#messages },
    });
    this.#given = result.ok ? result.value : null;
    const text = typeof input === 'string' ? input : JSON.stringify(input);
    this.#unreadable = result.ok
      ? undefined
      : { value: null, text, problem: { message: result.issue.message, validity: 'badInput' } };
    this.#view.draft = toDraft(this.#given);
    this.#update();
  }

  #onEdit(type: EditType): void {
    this.#isDirty = this.#isTouched = this.#awaitsEcho = true;
    this.#unreadable = undefined;
    this.#update(type === 'input');
    this.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
  }

  #update(isTyping = false): void {
    const view = this.#view;
    const settings = resolveSettings(this, defaults, this.#given);
    view.update(settings);
    this.#reading = this.#unreadable ?? readDraft(view.draft, settings);
    this.internals.setFormValue(this.#reading.text);

    let problem: Problem | undefined = this.#reading.problem;
    if (!problem && this.#customMessage)
      problem = { message: this.#customMessage, validity: 'customError' };
    if (!problem && this.required && !this.#reading.value) {
      problem = {
        message: translateIssue(createIssue('empty'), '', settings.messages).message,
        validity: 'valueMissing',
      };
    }
    const control = view.controlOf(problem);
    const anchor = control.parentNode === this ? control : undefined;
    this.internals.setValidity(
      problem ? { [problem.validity]: true } : {},
      problem?.message,
      anchor,
    );
    view.first.year.control.ariaRequired = String(this.required);

    // "19" on the way to "1980" is not too early yet.
    const isHalfTyped =
      isTyping && problem?.validity === 'rangeUnderflow' && control.value.length < 4;
    const isUnmet = problem?.validity === 'valueMissing' && !this.#isTouched;
    view.showProblem(isHalfTyped || isUnmet ? undefined : problem);
  }

  static {
    defineReflected(this.prototype);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fuzzy-date-picker': FuzzyDatePicker;
  }
}
