import { FuzzyDate } from '@fuzzy-date/core';
import { daysInMonth, toDayKey } from '@fuzzy-date/core/adapter';
import type { Calendar } from './calendar.js';
import { button, element, icon, setText } from '../form/dom.js';
import { type EndDraft, toEndDraft, yearOf } from './draft.js';
import { type Captioned, list, numberBox, option, setOptionTexts } from './captioned.js';
import { toAsciiDigits } from './digits.js';
import { chooseByNumber } from './month-keys.js';
import { monthNames } from '../form/locale.js';
import type { Resolved } from '../form/settings.js';

const MONTHS = Array.from({ length: 13 }, (_, month) => (month ? String(month) : ''));

/** The year, month and day of one date, or of one end of a range. */
export class DateFields {
  readonly year: Captioned<HTMLInputElement>;
  readonly era: Captioned<HTMLSelectElement>;
  readonly month: Captioned<HTMLSelectElement>;
  readonly day: Captioned<HTMLInputElement>;
  readonly row: HTMLElement;
  readonly #title = element('span', {
    class: 'end',
    part: 'caption',
    'aria-hidden': 'true',
  });
  readonly #opener = button(
    'button calendar-button',
    () => this.#openCalendar(),
    icon('M2.5 3.5h11v10h-11zM2.5 6.5h11M5.5 2v3M10.5 2v3'),
  );
  #settings!: Resolved;
  #monthsShown = '';

  constructor(
    prefix: string,
    private readonly calendar: () => Calendar,
    private readonly onChoose: () => void,
  ) {
    this.year = numberBox(`${prefix}year`);
    this.era = list(`${prefix}era`, ['ce', 'bce']);
    this.month = list(`${prefix}month`, MONTHS);
    this.day = numberBox(`${prefix}day`);
    chooseByNumber(this.month.control, {
      onMonth: (month) => {
        this.#setMonth(month);
        onChoose();
      },
      onDay: (digit) => {
        this.day.control.focus();
        this.day.control.value = digit;
        onChoose();
      },
    });
    this.#opener.ariaHasPopup = 'dialog';
    const dayAndCalendar = element('div', { class: 'pair' }, this.day.frame, this.#opener);
    this.row = element(
      'div',
      { class: 'row' },
      this.#title,
      this.year.frame,
      this.era.frame,
      this.month.frame,
      dayAndCalendar,
    );
  }

  get controls() {
    return [this.year, this.era, this.month, this.day].map(({ control }) => control);
  }

  get draft(): EndDraft {
    return {
      year: this.year.control.value,
      month: this.month.control.value,
      day: this.day.control.value,
      bce: this.era.control.value === 'bce',
    };
  }

  set draft({ year, month, day, bce }: EndDraft) {
    this.year.control.value = year;
    this.#setMonth(month);
    this.day.control.value = day;
    this.era.control.value = bce ? 'bce' : 'ce';
  }

  /** A number that is no month gets an option of its own, so that it is seen and refused. */
  #setMonth(month: string): void {
    const { control } = this.month;
    control.length = MONTHS.length;
    if (!MONTHS.includes(month)) control.add(Object.assign(option(month), { text: month }));
    control.value = month;
  }

  /** The draft, as it is read. */
  get normalized(): EndDraft {
    const { draft } = this;
    return {
      ...draft,
      year: toAsciiDigits(draft.year.trim()),
      day: toAsciiDigits(draft.day.trim()),
      hidesEra: this.era.frame.hidden === true,
    };
  }

  /** @param title "From" or "To" in a range, and '' for a single date. */
  update(settings: Resolved, title: string): void {
    this.#settings = settings;
    const { texts, locale, monthFormat } = settings;
    for (const name of ['year', 'era', 'month', 'day'] as const)
      this[name].update(texts[name], settings, title);
    setText(this.#title, title);
    this.#title.hidden = !title;
    this.era.frame.hidden = !settings.allowBce && !this.draft.bce;
    if (Number(this.month.control.value) <= 12) this.month.control.length = MONTHS.length;
    setOptionTexts(this.era.control, [texts.ce, texts.bce]);
    if (this.#monthsShown !== locale + monthFormat)
      setOptionTexts(this.month.control, ['–', ...monthNames(locale, monthFormat)]);
    this.#monthsShown = locale + monthFormat;

    this.#opener.ariaLabel = title ? `${title}: ${texts.chooseDay}` : texts.chooseDay;
    this.#opener.disabled = settings.disabled || settings.readOnly;
  }

  #openCalendar(): void {
    const draft = this.normalized;
    const year = yearOf(draft);
    const month = Math.min(Number(draft.month), 12) || 1;
    const day = Number(draft.day);
    const typed =
      year === undefined
        ? undefined
        : toDayKey(year, month, Math.min(Math.max(day || 1, 1), daysInMonth(year, month)));
    const isDay =
      year !== undefined && draft.month === String(month) && typed === toDayKey(year, month, day);
    this.calendar().open({
      opener: this.#opener,
      settings: this.#settings,
      start: typed ?? FuzzyDate.today().earliestKey,
      selected: isDay ? typed : undefined,
      onChoose: (key) => {
        if (key === null) this.day.control.value = '';
        else this.draft = toEndDraft(key, 'day');
        this.onChoose();
      },
    });
  }
}
