import type { FuzzyDate, FuzzyDateInput, FuzzyDateMessages } from '@fuzzy-date/core';
import { createIssue, safeFromNullable, translateIssue } from '@fuzzy-date/core/adapter';
import { surviveReset } from './field.js';
import { FormControl } from './form-control.js';
import { Message } from './message.js';
import { hideOwnChildren, keepChildren } from './own-children.js';
import { adoptEarlyProperties, defineReflected, SHARED } from './reflect.js';
import { readState, writeState } from './saved-state.js';
import type { PickerSettings, Resolved } from './settings.js';
import {
  type EditType,
  type Problem,
  type Reading,
  textOf,
  type View,
  type ViewConstructor,
} from './view.js';

let defaults: PickerSettings = {};
const connected = new Set<DateControl>();

/** What the picker and the text input share: the value, validity, events, reset and restoring. */
export abstract class DateControl extends FormControl {
  /** Adds to the defaults of all elements, present and future. An element's own values come first. */
  static setDefaults(settings: PickerSettings): void {
    defaults = { ...defaults, ...settings };
    for (const control of connected) control.#update();
  }

  declare name: string;
  declare defaultValue: string;
  declare required: boolean;
  declare disabled: boolean;
  declare readOnly: boolean;
  declare minYear: number | undefined;
  declare maxYear: number | undefined;
  declare controlClass: string | undefined;
  declare locale: string | undefined;

  readonly #view: View;
  readonly #message = new Message();
  readonly #attach: () => void;
  #texts: PickerSettings['texts'];
  #messages: FuzzyDateMessages | undefined;
  #given: FuzzyDate | null = null;
  #reading: Reading = { value: null, text: '' };
  #customMessage = '';
  /** As on an input: after an edit or an assignment, the `value` attribute is only for reset. */
  #isDirty = false;
  /** Only what the user entered is worth restoring; the page's own value may be newer by then. */
  #isEdited = false;
  /** A blank required field is not shown as wrong before the user has met it. */
  #isTouched = false;
  #isTyping = false;
  /** From an edit until the focus has left. After that, a '' from the page means "clear". */
  #awaitsEcho = false;

  protected constructor(View: ViewConstructor) {
    super();
    this.#view = new View(this, () => this.#commit());
    this.#attach = keepChildren(this, [...this.#view.children, this.#message.node]);
    for (const control of this.#view.controls) {
      // The page hears one event, from the element, when its value is up to date. A framework
      // would take the text of one control for the whole value.
      for (const type of ['input', 'change', 'compositionstart', 'compositionend'])
        control.addEventListener(type, (event) => event.stopPropagation());
      for (const type of ['input', 'change'] as const)
        control.addEventListener(type, () => this.#onEdit(type));
    }
    this.addEventListener('invalid', () => {
      this.#isTouched = true;
      this.#update();
    });
    this.addEventListener('focusin', () => this.#update());
    this.addEventListener('focusout', (event) => {
      this.#stopTyping();
      setTimeout(() => (this.#awaitsEcho &&= this.matches(':focus-within')));
      // A child's `blur` does not bubble, and frameworks mark a field as touched by it.
      if (event.target !== this && !this.contains(event.relatedTarget as Node | null))
        this.dispatchEvent(new FocusEvent('blur', { relatedTarget: event.relatedTarget }));
    });
    // A <label> clicks the element itself.
    this.addEventListener('click', (event) => event.composedPath()[0] === this && this.focus());
    this.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' || event.isComposing || !(event.target instanceof HTMLInputElement))
        return;
      this.#stopTyping();
      this.submitImplicitly();
    });
  }

  /** Whether `value` is the text as typed while that is no date. */
  protected abstract get keepsTypedText(): boolean;

  /** @param given The value that the page gave, which the limits must allow. */
  protected abstract resolve(defaults: PickerSettings, given: FuzzyDate | null): Resolved;

  /** The canonical string, or '' for a blank. What is no date is '' too, or else the text as typed. */
  get value(): string {
    return this.keepsTypedText ? this.#reading.text : (this.#reading.value?.toString() ?? '');
  }

  set value(input: FuzzyDateInput | null | undefined) {
    this.#isDirty = true;
    const result = safeFromNullable(input);
    const text = result.ok ? (result.value?.toString() ?? '') : input;
    // A framework hands back what it just read; that must not wipe a half-typed date.
    const isEcho = text === this.value && (text !== '' || this.#awaitsEcho);
    if (!isEcho) this.#load(input);
  }

  get valueAsFuzzyDate(): FuzzyDate | null {
    return this.#reading.value;
  }

  /** Translations of the labels. */
  get texts(): PickerSettings['texts'] {
    return this.#texts;
  }

  set texts(texts: PickerSettings['texts']) {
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
    this.#attach();
    adoptEarlyProperties(this, ['texts', 'messages', 'value']);
    this.#update();
    // Its label and the nearest `lang` may come later in the same page or render.
    requestAnimationFrame(() => this.#update());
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
    if (/^[^{]/.test(state)) return void (this.value = state);
    const draft = readState(state, textOf(this.#given));
    if (!draft) return;
    this.#view.draft = draft;
    this.#commit();
  }

  #load(input: FuzzyDateInput | null | undefined): void {
    const result = safeFromNullable(input);
    this.#given = result.ok ? result.value : null;
    this.#isEdited = this.#isTyping = false;
    this.#view.load(input, this.resolve(defaults, this.#given));
    this.#update();
  }

  #commit(): void {
    this.#onEdit('input');
    this.#onEdit('change');
  }

  #onEdit(type: EditType): void {
    this.#isDirty = this.#isEdited = this.#isTouched = this.#awaitsEcho = true;
    this.#isTyping = type === 'input';
    this.#update(type === 'input');
    this.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
  }

  #stopTyping(): void {
    this.#isTyping = false;
    this.#update();
  }

  #findProblem({ messages }: Resolved): Problem | undefined {
    const { problem, value } = this.#reading;
    if (problem) return problem;
    if (this.#customMessage) return { message: this.#customMessage, validity: 'customError' };
    if (!this.required || value) return;
    const { message } = translateIssue(createIssue('empty'), '', messages);
    return { message, validity: 'valueMissing' };
  }

  #update(isEdit = false): void {
    const view = this.#view;
    const settings = this.resolve(defaults, this.#given);
    this.#reading = view.update(settings, isEdit);
    view.controls.forEach(surviveReset);
    const state = this.#isEdited && writeState({ given: textOf(this.#given), draft: view.draft });
    this.internals.setFormValue(this.#reading.text, state || '{}');

    const problem = this.#findProblem(settings);
    const control = view.controlOf(problem);
    const anchor = control.parentNode === this ? control : undefined;
    this.internals.setValidity(
      problem ? { [problem.validity]: true } : {},
      problem?.message,
      anchor,
    );
    view.controlOf().ariaRequired = String(this.required);

    const isUnmet = problem?.validity === 'valueMissing' && !this.#isTouched;
    const shown =
      !problem || isUnmet || (this.#isTyping && view.canWait(problem)) ? undefined : problem;
    this.#message.show(shown?.message ?? '', shown && control, view.controls);
  }

  static {
    defineReflected(this.prototype, SHARED);
    hideOwnChildren(this.prototype);
  }
}
