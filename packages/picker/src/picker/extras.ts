import { element, setText } from '../form/dom.js';
import type { Resolved } from '../form/settings.js';
import type { Calendar } from './calendar.js';
import { list, setOptionTexts } from './captioned.js';
import { DateFields } from './date-fields.js';
import { type Draft, type Kind, KINDS } from './draft.js';

function checkbox() {
  const input = element('input', { type: 'checkbox', autocomplete: 'off' });
  // Safari does not focus a clicked box, and the picker would never know that it was left.
  input.addEventListener('click', () => input.focus());
  const text = element('span');
  return { input, text, label: element('label', { part: 'flag' }, input, text) };
}

/** The controls for ranges and flags. Most pickers never show them, so they are made on demand. */
export class Extras {
  readonly second: DateFields;
  readonly kind = list('kind', KINDS);
  readonly #circa = checkbox();
  readonly #uncertain = checkbox();
  readonly boxes = [this.#circa.input, this.#uncertain.input];
  readonly #kindRow = element('div', { class: 'row' }, this.kind.frame);
  readonly #flags = element('div', { class: 'row' }, this.#circa.label, this.#uncertain.label);

  constructor(firstRow: HTMLElement, calendar: () => Calendar, commit: () => void) {
    this.second = new DateFields('end-', calendar, commit);
    firstRow.before(this.#kindRow);
    firstRow.after(this.second.row, this.#flags);
  }

  get draft(): Omit<Draft, 'first'> {
    return {
      kind: this.kind.control.value as Kind,
      second: this.second.draft,
      approximate: this.#circa.input.checked,
      uncertain: this.#uncertain.input.checked,
    };
  }

  set draft({ kind, second, approximate, uncertain }: Omit<Draft, 'first'>) {
    this.kind.control.value = kind;
    this.second.draft = second;
    this.#circa.input.checked = approximate;
    this.#uncertain.input.checked = uncertain;
  }

  update(settings: Resolved): void {
    const { texts } = settings;
    const { kind, approximate, uncertain } = this.draft;
    // What is set is never hidden.
    const allowCirca = settings.allowCirca || approximate;
    const allowUncertain = settings.allowUncertain || uncertain;
    this.second.update(settings, texts.to);
    this.second.row.hidden = kind !== 'between';
    this.kind.update(texts.kind, settings);
    setOptionTexts(
      this.kind.control,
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
      box.input.disabled = settings.disabled || settings.readOnly;
    }
  }
}
