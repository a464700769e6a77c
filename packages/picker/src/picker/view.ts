import { FuzzyDate, type FuzzyDateInput } from '@fuzzy-date/core';
import { safeFromNullable } from '@fuzzy-date/core/adapter';
import { attachShadow, button, element, setText } from '../form/dom.js';
import type { Control } from '../form/field.js';
import type { Resolved } from '../form/settings.js';
import { type Problem, type Reading, textOf, type View } from '../form/view.js';
import { Calendar } from './calendar.js';
import { list, setOptionTexts } from './captioned.js';
import { DateFields } from './date-fields.js';
import { type Draft, type Kind, KINDS, readDraft, toDraft } from './draft.js';
import { STYLES } from './styles.js';

function checkbox() {
  const input = element('input', { type: 'checkbox', autocomplete: 'off' });
  const text = element('span');
  return { input, text, label: element('label', { part: 'flag' }, input, text) };
}

export class PickerView implements View {
  readonly #calendar = new Calendar();
  readonly #first = new DateFields('', this.#calendar, () => this.commit());
  readonly #second = new DateFields('end-', this.#calendar, () => this.commit());
  readonly #kind = list('kind', KINDS);
  readonly #circa = checkbox();
  readonly #uncertain = checkbox();
  readonly #todayText = element('span');
  readonly #markup = element('slot');
  readonly #today = button(
    'button today',
    () => this.#setToday(),
    element('slot', { name: 'today' }, this.#todayText, this.#markup),
  );
  readonly #kindRow = element('div', { class: 'row' }, this.#kind.frame);
  readonly #flags = element('div', { class: 'row' }, this.#circa.label, this.#uncertain.label);
  readonly children = [this.#kind.control, ...this.#first.controls, ...this.#second.controls];
  readonly controls = [...this.children, this.#circa.input, this.#uncertain.input];
  /** A value from the page that is no date. It is kept and reported until the user edits. */
  #unreadable: FuzzyDateInput | null | undefined;

  constructor(
    host: HTMLElement,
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
    const rows = element(
      'div',
      { class: 'rows' },
      this.#kindRow,
      this.#first.row,
      this.#second.row,
      this.#flags,
    );
    attachShadow(host, STYLES, rows, element('slot', { name: 'message' }), this.#calendar.dialog);
  }

  get draft(): Draft {
    return {
      kind: this.#kind.control.value as Kind,
      first: this.#first.draft,
      second: this.#second.draft,
      approximate: this.#circa.input.checked,
      uncertain: this.#uncertain.input.checked,
    };
  }

  set draft({ kind, first, second, approximate, uncertain }: Draft) {
    this.#unreadable = undefined;
    this.#kind.control.value = kind;
    this.#first.draft = first;
    this.#second.draft = second;
    this.#circa.input.checked = approximate;
    this.#uncertain.input.checked = uncertain;
  }

  load(input: FuzzyDateInput | null | undefined): void {
    const result = safeFromNullable(input);
    this.draft = toDraft(result.ok ? result.value : null);
    if (!result.ok) this.#unreadable = input;
  }

  update(settings: Resolved, isEdit: boolean): Reading {
    this.#draw(settings);
    const ends = { first: this.#first.normalized, second: this.#second.normalized };
    const reading = readDraft({ ...this.draft, ...ends }, settings);
    // Ticking a box beside blank fields is no answer to it.
    if (isEdit && reading.text) this.#unreadable = undefined;
    const result = safeFromNullable(this.#unreadable, { messages: settings.messages });
    if (!result.ok) {
      const problem = { message: result.issue.message, validity: 'badInput' } as const;
      return { value: null, text: textOf(this.#unreadable), problem };
    }
    return reading;
  }

  controlOf({ end = 'first', field = 'year' }: Partial<Problem> = {}): Control {
    return (end === 'first' ? this.#first : this.#second)[field].control;
  }

  /** "19" on the way to "1980" is not too early yet. */
  canWait(problem: Problem): boolean {
    return problem.validity === 'rangeUnderflow' && this.controlOf(problem).value.length < 4;
  }

  #draw(settings: Resolved): void {
    const { texts } = settings;
    const { kind, approximate, uncertain } = this.draft;
    // What is set is never hidden.
    const allowCirca = settings.allowCirca || approximate;
    const allowUncertain = settings.allowUncertain || uncertain;
    const isLocked = settings.disabled || settings.readOnly;
    const isRange = kind === 'between';
    this.#first.update(settings, isRange ? texts.from : '');
    this.#second.update(settings, texts.to);
    this.#second.row.hidden = !isRange;

    this.#kind.update(texts.kind, settings);
    setOptionTexts(
      this.#kind.control,
      KINDS.map((name) => texts[name]),
    );
    this.#kindRow.hidden = !settings.allowRange && kind === 'on';
    this.#flags.hidden = !allowCirca && !allowUncertain;
    for (const [box, text, isShown] of [
      [this.#circa, texts.circa, allowCirca],
      [this.#uncertain, texts.uncertain, allowUncertain],
    ] as const) {
      setText(box.text, text);
      box.label.hidden = !isShown;
      box.input.disabled = isLocked;
    }
    setText(this.#todayText, texts.today);
    this.#today.hidden = !settings.hasToday;
    this.#today.disabled = isLocked;
  }

  #setToday(): void {
    this.draft = toDraft(FuzzyDate.today());
    this.commit();
  }
}
