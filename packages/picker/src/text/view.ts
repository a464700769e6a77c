import { FuzzyDate, type FuzzyDateInput } from '@fuzzy-date/core';
import { fromDayKey, safeFromNullable } from '@fuzzy-date/core/adapter';
import { attachShadow, button, element, setText } from '../form/dom.js';
import { type Control, ownControl, updateControl } from '../form/field.js';
import type { FormControl } from '../form/form-control.js';
import { limitProblem } from '../form/limits.js';
import { uniqueId } from '../form/message.js';
import { ownChild } from '../form/own-children.js';
import type { Resolved } from '../form/settings.js';
import { SHARED_STYLES } from '../form/styles.js';
import { type Problem, type Reading, textOf, type View } from '../form/view.js';
import { labelText } from './label-text.js';
import { describe, readText, writeText } from './read-text.js';
import { StoredWording } from './stored-wording.js';

// An empty line is kept under the box, so that the page does not move as the user types.
const STYLES = `${SHARED_STYLES}
.notes { min-height: calc(.875lh + .35em); display: flow-root }
::slotted([slot=status]) { font-size: .875em }
::slotted([slot=status]:not(:empty)), .row:not(:empty) { margin-block-start: .35em }
`;

interface TextDraft {
  text: string;
  /** The locale in which it was typed. A later one must not turn 3 April into March 4. */
  locale: string;
}

export class TextView implements View {
  private readonly box = ownControl('input', 'text', {
    spellcheck: 'false',
    autocapitalize: 'off',
    // In a right-to-left page, "3 April 1980" would read "April 1980 3".
    dir: 'auto',
  });
  private readonly status = ownChild('div', 'status', {
    id: uniqueId(),
    role: 'status',
    'aria-live': 'polite',
    dir: 'auto',
  });
  private readonly choices = element('div', { class: 'row' });
  readonly children = [this.box, this.status];
  readonly controls = [this.box];
  private locale = 'en';
  /** The page's value, until the user edits. */
  private given: FuzzyDateInput | null | undefined;
  private isEdited = false;
  private readonly wording = new StoredWording();
  private fate = 'dropped';
  private offered = '';

  constructor(
    private readonly host: HTMLElement,
    private readonly commit: () => void,
  ) {
    const slot = (name: string) => element('slot', { name });
    // The error comes last, so that its arrival does not move a choice from under the pointer.
    const notes = element('div', { class: 'notes' }, slot('status'), this.choices, slot('message'));
    attachShadow(host, STYLES, slot('text'), notes);
  }

  get hints(): string {
    return `${this.host.getAttribute('aria-describedby') ?? ''} ${this.status.id}`.trim();
  }

  get draft(): TextDraft {
    return { text: this.box.value, locale: this.locale };
  }

  set draft({ text, locale }: TextDraft) {
    this.box.value = text;
    this.locale = locale;
    this.isEdited = true;
  }

  load(input: FuzzyDateInput | null | undefined, settings: Resolved): void {
    const result = safeFromNullable(input);
    this.given = input;
    this.locale = settings.locale;
    this.isEdited = false;
    this.wording.take(this.host.getAttribute('text') ?? '');
    this.fate = result.ok ? this.wording.fate(result.value, settings) : 'dropped';
    if (!result.ok) this.box.value = textOf(input);
    else if (this.fate === 'shown') this.box.value = this.wording.text;
    else this.box.value = result.value ? writeText(result.value, settings) : '';
  }

  adopt(text: string, { locale }: Resolved): void {
    this.draft = { text, locale };
  }

  update(settings: Resolved, isEdit: boolean): Reading {
    const { box, host } = this;
    this.isEdited ||= isEdit;
    const isReworded = this.wording.take(host.getAttribute('text') ?? '');
    // The next record may have the date that was just typed, in other words.
    if (isReworded && this.isEdited && !box.matches(':focus')) {
      const typed = readText(box.value, this.locale, settings);
      if (typed.ok && this.wording.text.trim() !== box.value.trim())
        this.load(typed.value, settings);
    }
    // A later default, such as a calendar, may make kept wording readable.
    const isOutdated = isReworded || this.locale !== settings.locale || this.fate === 'kept';
    if (!this.isEdited && isOutdated) this.load(this.given, settings);
    else if (isEdit && box.matches(':focus')) this.locale = settings.locale;
    updateControl(box, this.name() || settings.texts.date, settings);
    box.placeholder = host.getAttribute('placeholder') ?? '';

    const result = readText(box.value, this.locale, settings);
    const candidates = (!result.ok && result.issue.candidates) || [];
    this.offer(candidates, settings);
    if (!result.ok) {
      setText(this.status, candidates.length ? settings.texts.whichDate : '');
      const problem = { message: result.issue.message, validity: 'badInput' } as const;
      return { value: null, text: box.value.trim(), problem };
    }
    const { value } = result;
    if (!value) {
      setText(this.status, box.value.trim() && settings.texts.noDate);
      return { value, text: '' };
    }
    const [first, last] = [fromDayKey(value.earliestKey), fromDayKey(value.latestKey)];
    const problem = limitProblem(first.year, last.year, settings);
    setText(this.status, problem ? '' : describe(value, settings.locale));
    return { value, text: value.toString(), problem };
  }

  name(): string {
    return labelText(this.host as FormControl);
  }

  entries({ text }: Reading): FormData | undefined {
    const { name, textName } = this.host as HTMLElement & Record<'name' | 'textName', string>;
    if (!textName) return;
    const entries = new FormData();
    if (name) entries.append(name, text);
    // Our own words for a value are nobody's wording.
    const stored = this.fate === 'dropped' ? '' : this.wording.text;
    entries.append(textName, this.isEdited ? this.box.value.trim() : stored);
    return entries;
  }

  controlOf(): Control {
    return this.box;
  }

  canWait({ validity }: Problem): boolean {
    return validity !== 'customError';
  }

  private offer(candidates: readonly string[], settings: Resolved): void {
    const { locale, disabled, readOnly } = settings;
    const shown = disabled || readOnly ? [] : candidates;
    // New buttons would take the focus and a half-done click with them.
    if (this.offered === (this.offered = [locale, ...shown].join())) return;
    const choose = (candidate: string) => () => {
      this.box.value = writeText(FuzzyDate.from(candidate), settings);
      this.locale = locale;
      this.box.focus();
      this.commit();
    };
    this.choices.replaceChildren(
      ...shown.map((one) =>
        button('button candidate', choose(one), element('bdi', {}, describe(one, locale))),
      ),
    );
  }
}
