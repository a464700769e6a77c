import { FuzzyDate } from '@fuzzy-date/core';
import { daysInMonth, toDayKey } from '@fuzzy-date/core/adapter';
import type { Calendar } from './calendar.js';
import { button, element, icon, setText } from './dom.js';
import { type EndDraft, toEndDraft, yearOf } from './draft.js';
import { Field, list, setOptionTexts } from './field.js';
import { monthNames } from './locale.js';
import type { Resolved } from './settings.js';

const MONTHS = Array.from({ length: 13 }, (_, month) => (month ? String(month) : ''));

/** Arabic, Persian and full-width keyboards type their own digits. */
const toAsciiDigits = (text: string) =>
  text.normalize('NFKC').replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16));

/** The year, month and day of one date, or of one end of a range. */
export class DateFields {
  readonly year: Field<HTMLInputElement>;
  readonly era: Field<HTMLSelectElement>;
  readonly month: Field<HTMLSelectElement>;
  readonly day: Field<HTMLInputElement>;
  readonly row: HTMLElement;
  private readonly title = element('span', {
    class: 'end',
    part: 'caption',
    'aria-hidden': 'true',
  });
  private readonly opener = button(
    'button calendar-button',
    () => this.openCalendar(),
    icon('M2.5 3.5h11v10h-11zM2.5 6.5h11M5.5 2v3M10.5 2v3'),
  );
  private settings!: Resolved;
  private monthsShown = '';

  constructor(
    prefix: string,
    private readonly calendar: Calendar,
    private readonly onChoose: () => void,
  ) {
    this.year = new Field(
      element('input', { type: 'number', inputmode: 'numeric' }),
      'year',
      `${prefix}year`,
    );
    this.era = new Field(list(['ce', 'bce']), 'era', `${prefix}era`);
    this.month = new Field(list(MONTHS), 'month', `${prefix}month`);
    this.day = new Field(
      element('input', { inputmode: 'numeric', autocomplete: 'off' }),
      'day',
      `${prefix}day`,
    );
    this.opener.ariaHasPopup = 'dialog';
    const dayAndCalendar = element('div', { class: 'pair' }, this.day.frame, this.opener);
    this.row = element(
      'div',
      { class: 'row' },
      this.title,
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
    const year = this.year.control;
    return {
      // A number input hides what it cannot read, which must not pass for blank.
      year: year.validity.badInput ? '?' : year.value,
      month: this.month.control.value,
      day: toAsciiDigits(this.day.control.value.trim()),
      bce: this.era.control.value === 'bce',
    };
  }

  set draft({ year, month, day, bce }: EndDraft) {
    this.year.control.value = year;
    this.month.control.value = month;
    this.day.control.value = day;
    this.era.control.value = bce ? 'bce' : 'ce';
  }

  /** @param title "From" or "To" in a range, and '' for a single date. */
  update(settings: Resolved, title: string): void {
    this.settings = settings;
    const { texts, locale, monthFormat, minYear, maxYear } = settings;
    for (const name of ['year', 'era', 'month', 'day'] as const)
      this[name].update(texts[name], settings, title);
    setText(this.title, title);
    this.title.hidden = !title;
    this.era.frame.hidden = !settings.allowBce;
    setOptionTexts(this.era.control, [texts.ce, texts.bce]);
    if (this.monthsShown !== locale + monthFormat)
      setOptionTexts(this.month.control, ['–', ...monthNames(locale, monthFormat)]);
    this.monthsShown = locale + monthFormat;

    const [lowest, highest] = this.draft.bce ? [1 - maxYear, 1 - minYear] : [minYear, maxYear];
    this.year.control.min = String(Math.max(1, lowest));
    this.year.control.max = String(highest);
    this.opener.ariaLabel = title ? `${title}: ${texts.chooseDay}` : texts.chooseDay;
    this.opener.disabled = settings.disabled || settings.readOnly;
  }

  private openCalendar(): void {
    const { draft, opener, settings } = this;
    const year = yearOf(draft);
    const month = Number(draft.month) || 1;
    const day = Number(draft.day);
    const typed =
      year === undefined
        ? undefined
        : toDayKey(year, month, Math.min(Math.max(day || 1, 1), daysInMonth(year, month)));
    const isDay = year !== undefined && draft.month !== '' && typed === toDayKey(year, month, day);
    this.calendar.open({
      opener,
      settings,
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
