import { FuzzyDate } from '@fuzzy-date/core';
import { Calendar } from './calendar.js';
import { DateFields } from './date-fields.js';
import { button, element, setText } from './dom.js';
import { type Draft, type Kind, KINDS, type Problem, toDraft } from './draft.js';
import { Field, list, OWN_CHILD, setOptionTexts } from './field.js';
import type { Resolved } from './settings.js';
import { STYLES } from './styles.js';

export type EditType = 'input' | 'change';

let sheet: CSSStyleSheet | undefined;
let messageCount = 0;

function checkbox() {
  const input = element('input', { type: 'checkbox' });
  const text = element('span');
  return { input, text, label: element('label', { part: 'flag' }, input, text) };
}

/** The picker's controls. They hold the draft; the element gives it meaning. */
export class View {
  private readonly calendar = new Calendar();
  readonly first = new DateFields('', this.calendar, () => this.commit());
  private readonly second = new DateFields('end-', this.calendar, () => this.commit());
  private readonly kind = new Field(list(KINDS), 'kind');
  private readonly circa = checkbox();
  private readonly uncertain = checkbox();
  private readonly todayText = element('span');
  private readonly markup = element('slot');
  private readonly today = button(
    'button today',
    () => this.setToday(),
    element('slot', { name: 'today' }, this.todayText, this.markup),
  );
  private readonly options = element(
    'div',
    { class: 'row' },
    this.kind.frame,
    element('div', { class: 'row' }, this.circa.label, this.uncertain.label),
  );
  private readonly message = element('div', {
    slot: 'message',
    id: `fuzzy-date-message-${++messageCount}`,
    role: 'alert',
    [OWN_CHILD]: 'message',
  });
  readonly controls = [this.kind.control, ...this.first.controls, ...this.second.controls];

  constructor(
    private readonly host: HTMLElement,
    private readonly onEdit: (type: EditType) => void,
  ) {
    if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(STYLES);
    const shadow = host.attachShadow({ mode: 'open' });
    shadow.adoptedStyleSheets = [sheet];
    this.first.row.append(this.today);
    // Not the slot's fallback, which the white space between the picker's tags would already hide.
    this.markup.addEventListener('slotchange', () => {
      this.todayText.hidden = this.markup
        .assignedNodes()
        .some((node) => node instanceof Element || node.textContent?.trim());
    });
    const rows = element('div', { class: 'rows' }, this.first.row, this.second.row, this.options);
    shadow.append(rows, element('slot', { name: 'message' }), this.calendar.dialog);

    for (const control of [...this.controls, this.circa.input, this.uncertain.input]) {
      for (const type of ['input', 'change'] as const) {
        control.addEventListener(type, (event) => {
          // The page hears one event, from the picker, when its value is up to date.
          event.stopPropagation();
          onEdit(type);
        });
      }
    }
  }

  /** An element may not gain children before it is connected. */
  attach(): void {
    const own: Element[] = [...this.controls, this.message];
    for (const child of [...this.host.children]) {
      if (child.hasAttribute(OWN_CHILD) && !own.includes(child)) child.remove();
    }
    this.host.append(...own.filter((child) => child.parentNode !== this.host));
  }

  get draft(): Draft {
    return {
      kind: this.kind.control.value as Kind,
      first: this.first.draft,
      second: this.second.draft,
      approximate: this.circa.input.checked,
      uncertain: this.uncertain.input.checked,
    };
  }

  set draft({ kind, first, second, approximate, uncertain }: Draft) {
    this.kind.control.value = kind;
    this.first.draft = first;
    this.second.draft = second;
    this.circa.input.checked = approximate;
    this.uncertain.input.checked = uncertain;
  }

  update(settings: Resolved): void {
    const { texts, allowRange, allowCirca, allowUncertain } = settings;
    const isLocked = settings.disabled || settings.readOnly;
    const isRange = this.draft.kind === 'between';
    this.first.update(settings, isRange ? texts.from : '');
    this.second.update(settings, texts.to);
    this.second.row.hidden = !isRange;

    this.kind.update(texts.kind, settings);
    setOptionTexts(
      this.kind.control,
      KINDS.map((kind) => texts[kind]),
    );
    this.kind.frame.hidden = !allowRange;
    this.options.hidden = !allowRange && !allowCirca && !allowUncertain;
    for (const [box, text, isShown] of [
      [this.circa, texts.circa, allowCirca],
      [this.uncertain, texts.uncertain, allowUncertain],
    ] as const) {
      setText(box.text, text);
      box.label.hidden = !isShown;
      box.input.disabled = isLocked;
    }
    setText(this.todayText, texts.today);
    this.today.hidden = !settings.hasToday;
    this.today.disabled = isLocked;
  }

  controlOf({ end = 'first', field = 'year' }: Partial<Problem> = {}):
    HTMLInputElement | HTMLSelectElement {
    return this[end][field].control;
  }

  showProblem(problem: Problem | undefined): void {
    setText(this.message, problem?.message ?? '');
    for (const control of this.controls) {
      const isAtFault = problem !== undefined && control === this.controlOf(problem);
      // Stated either way, or the year's own min and max would be announced instead.
      control.ariaInvalid = String(isAtFault);
      if (isAtFault) control.setAttribute('aria-describedby', this.message.id);
      else control.removeAttribute('aria-describedby');
    }
  }

  private setToday(): void {
    this.draft = toDraft(FuzzyDate.today());
    this.commit();
  }

  private commit(): void {
    this.onEdit('input');
    this.onEdit('change');
  }
}
