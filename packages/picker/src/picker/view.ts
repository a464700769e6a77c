import { FuzzyDate, type FuzzyDateInput } from '@fuzzy-date/core';
import { safeFromNullable } from '@fuzzy-date/core/adapter';
import { attachShadow, button, element, setText } from '../form/dom.js';
import type { Control } from '../form/field.js';
import type { Resolved } from '../form/settings.js';
import { type Problem, type Reading, textOf, type View } from '../form/view.js';
import { Calendar } from './calendar.js';
import { DateFields } from './date-fields.js';
import { BLANK_END, type Draft, readDraft, toDraft } from './draft.js';
import { Extras } from './extras.js';
import { toRefusedDraft } from './refused-draft.js';
import { STYLES } from './styles.js';

export class PickerView implements View {
  #calendar: Calendar | undefined;
  #extras: Extras | undefined;
  readonly #getCalendar = () => {
    if (!this.#calendar) this.host.shadowRoot?.append((this.#calendar = new Calendar()).dialog);
    return this.#calendar as Calendar;
  };
  readonly #first = new DateFields('', this.#getCalendar, () => this.commit());
  readonly #todayText = element('span');
  readonly #markup = element('slot');
  readonly #today = button(
    'button today',
    () => this.#setToday(),
    element('slot', { name: 'today' }, this.#todayText, this.#markup),
  );
  readonly children: HTMLElement[] = this.#first.controls;
  readonly controls: Control[] = this.#first.controls;
  /** A value from the page that is no date. It is kept and reported until the user edits. */
  #unreadable: FuzzyDateInput | null | undefined;

  constructor(
    private readonly host: HTMLElement,
    private readonly commit: () => void,
  ) {
    this.#first.row.append(this.#today);
    // Not the slot's fallback, which the white space between the picker's tags would already hide.
    const showLabel = () => {
      this.#todayText.hidden = this.#markup
        .assignedNodes()
        .some((node) => node instanceof Element || node.textContent?.trim());
    };
    this.#markup.addEventListener('slotchange', showLabel);
    // A framework may fill a text node that was empty, which is no change of the slot.
    new MutationObserver(showLabel).observe(host, { characterData: true, subtree: true });
    const rows = element('div', { class: 'rows' }, this.#first.row);
    // A click on a caption or a label does not leave the picker.
    rows.addEventListener('mousedown', (event) => {
      if (!(event.target as Element).closest('input, select, button')) event.preventDefault();
    });
    attachShadow(host, STYLES, rows, element('slot', { name: 'message' }));
  }

  get draft(): Draft {
    return { ...toDraft(null), ...this.#extras?.draft, first: this.#first.draft };
  }

  set draft(draft: Draft) {
    this.#unreadable = undefined;
    this.#first.draft = draft.first;
    if (draft.kind !== 'on' || draft.approximate || draft.uncertain) this.#addExtras();
    if (this.#extras) this.#extras.draft = draft;
  }

  load(input: FuzzyDateInput | null | undefined, settings: Resolved): void {
    const result = safeFromNullable(input);
    if (result.ok) return void (this.draft = toDraft(result.value));
    const refused = toRefusedDraft(textOf(input), !settings.allowBce);
    const reading = refused && readDraft(refused, settings);
    const isExact = reading?.text === input && !reading?.value;
    this.draft = isExact ? (refused as Draft) : toDraft(null);
    if (!isExact) this.#unreadable = input;
  }

  adopt(text: string, settings: Resolved): void {
    if (/^\d+$/.test(text)) this.draft = { ...toDraft(null), first: { ...BLANK_END, year: text } };
    else this.load(text, settings);
  }

  update(settings: Resolved, isEdit: boolean): Reading {
    this.#draw(settings);
    const { draft } = this;
    const second = this.#extras?.second.normalized ?? draft.second;
    const reading = readDraft({ ...draft, first: this.#first.normalized, second }, settings);
    // Ticking a box beside blank fields is no answer to it.
    if (isEdit && reading.text) this.#unreadable = undefined;
    const result = safeFromNullable(this.#unreadable, { messages: settings.messages });
    if (!result.ok) {
      const problem = { message: result.issue.message, validity: 'badInput' } as const;
      return { value: null, text: textOf(this.#unreadable), problem };
    }
    return reading;
  }

  /** A range stays: to hide its row would move the button that is being clicked. */
  clearQualifiers(): void {
    this.draft = { ...toDraft(null), kind: this.draft.kind };
  }

  controlOf({ end = 'first', field = 'year' }: Partial<Problem> = {}): Control {
    return ((end === 'second' && this.#extras?.second) || this.#first)[field].control;
  }

  /** "19" on the way to "1980" is neither too early nor too short yet. */
  canWait(problem: Problem): boolean {
    const { value } = this.controlOf(problem);
    if (problem.validity === 'rangeUnderflow') return value.length < 4;
    return problem.field === 'year' && /^\d\d?$/.test(value) && Number(value) > 0;
  }

  #addExtras(): void {
    if (this.#extras) return;
    const { kind, second, boxes } = (this.#extras = new Extras(
      this.#first.row,
      this.#getCalendar,
      this.commit,
    ));
    this.children.unshift(kind.control);
    this.children.push(...second.controls);
    this.controls.push(kind.control, ...second.controls, ...boxes);
  }

  #draw(settings: Resolved): void {
    const { texts } = settings;
    if (settings.allowRange || settings.allowCirca || settings.allowUncertain) this.#addExtras();
    this.#extras?.update(settings);
    this.#first.update(settings, this.#extras?.draft.kind === 'between' ? texts.from : '');
    setText(this.#todayText, texts.today);
    this.#today.hidden = !settings.hasToday;
    this.#today.disabled = settings.disabled || settings.readOnly;
  }

  #setToday(): void {
    this.#first.draft = toDraft(FuzzyDate.today()).first;
    this.commit();
  }
}
